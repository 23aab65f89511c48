import type { Field, Operation } from './operation';
import { type Source } from './slice';
export type Form = 'scalar' | 'batch' | 'async';
export interface Settings {
    form: Form;
    fast: boolean;
    threads: number;
    mask: boolean;
    strings: 'array' | 'packed';
    out: Record<string, unknown>;
    signal: AbortSignal | undefined;
    onProgress: ((done: number, total: number) => void) | undefined;
}
/** Reads the options that all operations share. `own` names more, and `lacking` fewer. */
export declare function readSettings(options: Record<string, unknown>, own: Iterable<string>, form: Form, lacking?: string[]): Settings;
/** A source for each input. Other columns are ignored, so that one result can feed the next call. */
export declare function readSources(inputs: Operation['inputs'], columns: Record<string, unknown>, options: Record<string, unknown>): Source[];
/** The length that all columns share, or 1 if every input is a single value. */
export declare function countRows(inputs: Field[], sources: Source[]): number;

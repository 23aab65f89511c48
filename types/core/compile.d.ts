import { type Model } from './addon';
import type { Field, Operation } from './operation';
/** Options that are read once, for all calls: `outputs` and the operation's own. */
export type Preset = Record<string, unknown>;
export type ScalarForm = (...args: unknown[]) => unknown;
/** Makes a result from the registers and from the text that the addon returned. */
export type Reader = (text: string | string[] | undefined) => unknown;
export declare function compileReader(fields: Field[]): Reader;
type Shortcut = (model: Model | undefined, general: ScalarForm) => ScalarForm;
/**
 * Wraps the general scalar form in one that takes well-typed calls with no options by itself.
 * Those calls get the options in `preset`.
 */
export declare function compileShortcut(operation: Operation, preset?: Preset): Shortcut;
export {};

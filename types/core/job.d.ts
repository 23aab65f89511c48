import type { Failure, Model } from './addon';
import type { Operation } from './operation';
import { type Settings } from './request';
import type { Sink, Slice, Source } from './slice';
export declare class Job {
    readonly operation: Operation;
    private readonly model;
    readonly settings: Settings;
    readonly rows: number;
    private readonly sources;
    readonly sinks: Map<string, Sink>;
    protected errorCount: number;
    private readonly ends;
    private readonly lengths;
    /** `sinks` go by the names of the operation's outputs, and `status`. */
    constructor(operation: Operation, model: Model | undefined, settings: Settings, rows: number, sources: Source[], sinks: Map<string, Sink>);
    /** The most rows that fit in an arena. */
    sliceRows(isolated: boolean): number;
    /** The arguments of the native call. */
    open(slice: Slice): unknown[];
    close(slice: Slice, failure: Failure | undefined): void;
    result(): Record<string, unknown>;
    private checkArrays;
}
export declare function checkOverlaps(sources: Source[], sinks: Map<string, Sink>): void;
/** Sinks for the outputs that `options` selects, and for `status` if bad rows are masked. */
export declare function makeSinks(operation: Operation, outputs: unknown, rows: number, { out, strings, mask }: Settings): Map<string, Sink>;
/** The job of `opBatch(columns, options)` or `opAsync(columns, options)`. */
export declare function planJob(operation: Operation, model: Model | undefined, columns: unknown, options: Record<string, unknown>, async: boolean): Job;

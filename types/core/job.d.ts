import type { Model, Report } from './addon';
import type { Operation, Outputs } from './operation';
import { type Form, type Settings } from './request';
import type { Sink, Slice, Source } from './slice';
export type Columns = Record<string, unknown>;
export declare class Job<Result = Columns> {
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
    close(slice: Slice, report: Report | undefined): void;
    result(): Result;
    protected collect(sinks: Map<string, Sink>, errorCount: number): Columns;
    protected errorAt(row: number, { status, message }: Report): Error;
    private checkArrays;
}
export declare function checkOverlaps(sources: Pick<Source, 'arrays'>[], sinks: Map<string, Sink>): void;
/** Sinks for the outputs that `options` selects, and for `status` if bad rows are masked. */
export declare function makeSinks(outputs: Outputs, names: unknown, rows: number, { out, strings, mask }: Settings): Map<string, Sink>;
/** The job of `opBatch(columns, options)` or `opAsync(columns, options)`. */
export declare function planJob(operation: Operation, model: Model | undefined, columns: unknown, options: Record<string, unknown>, form: Form): Job;

import { errorFromStatus } from '../errors';
/** A native object: a projection, say. */
export interface Model {
    readonly model: unique symbol;
}
export type ModelArgument = number | string | Float64Array | Model | undefined;
/** How many rows of a batch were bad, what the first one was, and any list that the rows made. */
export interface Report {
    errorCount: number;
    row: number;
    status: number;
    message: string;
    items?: Float64Array;
}
export interface NativeOperation {
    signature: string;
    scalar(model: Model | undefined, text: string | undefined): string | string[] | undefined;
    /** native/binding/columns.h describes the arguments of these two. */
    run(...args: unknown[]): Report | undefined;
    start(...args: unknown[]): Promise<{
        report: Report | undefined;
        seconds: number;
    }>;
}
interface Addon {
    connect(registers: Float64Array, makeError: typeof errorFromStatus): void;
    operations(topic: string): NativeOperation[];
    model(topic: string, ...args: ModelArgument[]): Model;
    modelAsync(topic: string, ...args: ModelArgument[]): Promise<Model>;
    /** Waits for the slices that are running. */
    drain(): void;
    /** See native/tools/tools.h. */
    tool(args: string[], settings: string[]): number;
    geographiclib: string;
    /** Undefined if GEOGRAPHICLIB_SIMD names no instruction set. */
    simd: 'avx512' | 'avx2' | 'sse4' | 'neon' | 'none';
}
/** The layout of native/binding/scalar.h. */
export declare enum Register {
    Wanted = 0,
    Given = 1,
    Fast = 2,
    FirstInput = 4,
    FirstOutput = 16,
    Count = 48
}
/** Shared memory, because nothing can detach that from under the addon. */
export declare const registers: Float64Array<SharedArrayBuffer>;
export declare const addon: Addon;
export {};

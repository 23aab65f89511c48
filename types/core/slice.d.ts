import type { Arena } from './arena';
export interface Slice {
    start: number;
    end: number;
    arena: Arena;
    /** Whether the addon may use only the arena, and not the caller's arrays. */
    isolated: boolean;
}
/** The two arguments that stand for a column in a native call. */
export type Pair = [unknown, unknown];
interface End {
    /** The caller's arrays that are in use. */
    readonly arrays: readonly ArrayLike<unknown>[];
    /** The arena that a row takes. */
    bytesPerRow(isolated: boolean): number;
    open(slice: Slice): Pair;
}
export interface Source extends End {
    /** Undefined for one value that stands for all rows. */
    readonly rows: number | undefined;
}
export interface Sink<Column = unknown> extends End {
    /** Allocates the result, if that has not been done. */
    reserve(): unknown;
    /** Takes what the addon wrote to the pair that `open` last gave. */
    close(slice: Slice): void;
    result(): Column;
}
export declare function constant(value: number | undefined): Source;
export {};

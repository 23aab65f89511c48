import type { PackedText } from '../columns';
import type { BadRow } from './options';
import { type Rows, type Table } from './table';
/** Indexes of columns. None means the geometry of a feature, or else the whole row. */
export type Blame = number[];
export declare class Batch {
    readonly rows: Rows;
    private readonly table;
    /** Wording a fault is slow, and often not needed. */
    private readonly faults;
    private readonly texts;
    constructor(rows: Rows, table: Table);
    refuse(row: number, blame: Blame, why: string | (() => string)): number;
    /** Gives NaN, and refuses the row, if `work` finds fault with its input. */
    attempt(row: number, blame: Blame, work: () => number): number;
    badRows(): number[];
    describe(row: number): BadRow;
    /** Runs a batch form. Its text comes back packed. */
    run<Result>(form: (columns: never, options: never) => unknown, columns: object, options: object, blame: Blame): Result;
    text(column: number): PackedText;
    angles(column: number, kind: 'lat' | 'lon'): Float64Array;
    /** Reads each cell that is not blank. */
    map(column: number, read: (cell: string, row: number) => number): Float64Array;
    numbers(column: number): Float64Array;
}

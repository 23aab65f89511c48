import type { PackedText } from '../../columns';
import { type Entry, type Rows } from '../table';
import type { Cutter } from './frames';
export declare class CsvRows implements Rows {
    readonly bytes: Buffer;
    readonly names: string[];
    /** Where each cell starts, and after each row's last, where another would. */
    readonly starts: Int32Array;
    /** For each row and one more, its first index in `starts`. */
    readonly firsts: Int32Array;
    readonly lines: Int32Array;
    readonly firstLine: number;
    length: number;
    readonly malformed: Map<number, string>;
    constructor(bytes: Buffer, names: string[], 
    /** Where each cell starts, and after each row's last, where another would. */
    starts: Int32Array, 
    /** For each row and one more, its first index in `starts`. */
    firsts: Int32Array, lines: Int32Array, firstLine: number);
    line(row: number): number;
    width(row: number): number;
    start(row: number): number;
    /** Where the row's first `width` cells end. */
    end(row: number, width?: number): number;
    raw(row: number): string;
    texts(row: number): string[];
    entries(row: number): Entry[];
    /** Up to 15 digits are exact, so one division rounds as a full parser does. */
    decimals(column: number, min: number, max: number): Float64Array | undefined;
    cells(column: number): PackedText;
}
export declare class CsvScanner implements Cutter<CsvRows> {
    private readonly delimiter;
    private readonly names?;
    line: number;
    private starts;
    private firsts;
    private lines;
    /** With `names`, a row of another width is malformed. */
    constructor(delimiter: number, names?: string[] | undefined);
    cut(bytes: Buffer, final: boolean): [CsvRows, number];
    private scan;
    /** A cell too few or too many may have moved the coordinates. Empty ones at the end are harmless. */
    private checkWidths;
}

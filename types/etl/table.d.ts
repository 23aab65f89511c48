import type { PackedText } from '../columns';
import { GeographicError } from '../errors';
import type { Format } from './options';
/** Text, or a JSON value as it was written, so that no digit of a number changes. */
export type Value = string | {
    json: string;
};
export type Entry = [name: string, value: Value];
/** Some rows. They are valid only until the next are read. */
export interface Rows {
    readonly length: number;
    /** Why each row that is not well formed is not. */
    readonly malformed: ReadonlyMap<number, string>;
    line(row: number): number;
    raw(row: number): string;
    /** Trimmed, and blank in malformed rows. `column` is an index into the table's names. */
    cells(column: number): PackedText;
    /** A short cut for a column whose every cell is blank or a plain decimal within the range. */
    decimals?(column: number, min: number, max: number): Float64Array | undefined;
    /** All that the row holds. */
    entries(row: number): Entry[];
    /** Of a GeoJSON feature. */
    geometry?(row: number): unknown;
}
export interface Table<Batch extends Rows = Rows> {
    format: Format;
    names: string[];
    /** Whether the rows are GeoJSON features, whose properties the names are. */
    features?: boolean;
    delimiter?: string;
    decimalComma?: boolean;
    batches: AsyncIterable<Batch>;
    /** A writer that copies the input's own bytes, if it can for this format. */
    copyingWriter(format: Format, added: Field[]): Writer | undefined;
}
export interface Points {
    lat: Float64Array;
    lon: Float64Array;
    height?: Float64Array;
}
/** A new column: numbers with so many decimals, or text. */
export interface Field {
    name: string;
    digits?: number;
    whole?: boolean;
}
/** Its cells. NaN and the empty text are blank. */
export type Column = Float64Array | PackedText;
export declare enum Fate {
    Good = 0,
    /** Bad, and written with blank cells. */
    Kept = 1,
    Skipped = 2
}
export interface Outcome {
    columns: Column[];
    points?: Points;
    fates: Uint8Array;
}
export interface Writer<Batch extends Rows = Rows> {
    write(rows: Batch, outcome: Outcome): Iterable<Uint8Array>;
    end(): Iterable<Uint8Array>;
}
export declare function unreadable(message: string): GeographicError;
export declare function nameTaken(name: string, where?: string): GeographicError;
export declare function shorten(text: string): string;
export declare function textOf(value: Value | undefined): string;
export declare function pack(length: number, cell: (row: number) => string): PackedText;
export declare function textAt({ offsets, bytes }: PackedText, row: number): string;
export declare function isBlank(column: Column, row: number): boolean;
/** The new cells of one row. */
export declare function addedEntries(fields: Field[], { columns, fates }: Outcome, row: number): Entry[];

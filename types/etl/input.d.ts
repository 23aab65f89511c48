import type { FileOptions } from './options';
import { type Table } from './table';
export interface Source {
    chunks: AsyncIterable<Buffer>;
    options: FileOptions;
    /** Whether the text began with a byte-order mark. */
    marked: boolean;
    /** Whether a line of these names is the header. */
    isHeader(names: string[]): boolean;
    notes: string[];
}
export declare const sampleBytes: number;
export declare function openTable(input: AsyncIterable<Buffer>, context: Omit<Source, 'chunks' | 'marked'>): Promise<Table>;

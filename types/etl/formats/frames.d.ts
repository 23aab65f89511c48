import type { Source } from '../input';
export interface Cutter<Batch> {
    /** The line on which the next bytes start. */
    line: number;
    /** The whole records at the start of `bytes`, and how many bytes are done with. */
    cut(bytes: Buffer, final: boolean): [batch: Batch, used: number];
}
export declare function checkUtf8(bytes: Buffer, firstLine: number): void;
export declare function frames<Batch>({ chunks, options: { maxRecord } }: Source, cutter: Cutter<Batch>): AsyncGenerator<Batch>;

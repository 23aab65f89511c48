import type { ArrowVector, NumberArray } from '../columns';
/** Arrow's own numbers for its types. */
export declare enum ArrowType {
    Dictionary = -1,
    Null = 1,
    Int = 2,
    Float = 3,
    Utf8 = 5,
    Bool = 6,
    Date = 8,
    Timestamp = 10,
    LargeUtf8 = 20,
    Utf8View = 24
}
export interface Chunk {
    length: number;
    /** Where the chunk starts in `nullBitmap`. The other buffers start with the chunk. */
    offset: number;
    nullCount: number;
    nullBitmap: Uint8Array;
    values: NumberArray;
    valueOffsets: Int32Array;
}
export declare function isArrowVector(value: unknown): value is ArrowVector;
/** The type of a vector's values, seen through a dictionary. */
export declare function valueType({ type }: ArrowVector): ArrowType;
export declare function chunksOf(vector: ArrowVector): readonly Chunk[];
export declare function isNull({ offset, nullBitmap }: Chunk, index: number): boolean;
/** Visits each chunk's share of the rows from `start` to `end`. `at` counts from `start`. */
export declare function forEachPart(vector: ArrowVector, start: number, end: number, visit: (chunk: Chunk, from: number, to: number, at: number) => void): void;

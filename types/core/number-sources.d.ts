import { type NumberArray } from '../columns';
import { type Field } from './operation';
import { type Pair, type Slice, type Source } from './slice';
/** The addon reads these where they are, whatever their element type. */
export declare class StridedSource implements Source {
    private readonly array;
    readonly rows: number;
    private readonly offset;
    private readonly stride;
    readonly arrays: NumberArray[];
    constructor(array: NumberArray, rows: number, offset?: number, stride?: number);
    bytesPerRow(isolated: boolean): number;
    open({ start, end, arena, isolated }: Slice): Pair;
}
/** A source whose rows `fill` converts, a slice at a time. */
export declare function converted(rows: number, arrays: Source['arrays'], fill: (numbers: Float64Array, start: number) => void): Source;
export declare function numberSource(field: Field, column: unknown): Source;
/** Rows of a source, copied to the slice's arena. */
export declare function readNumbers(source: Source, slice: Omit<Slice, 'isolated'>): Float64Array;
/** All rows of a source, in an array of their own. */
export declare function copyNumbers(source: Source, rows: number): Float64Array;
/** A copy of any kind of column, for a model to keep. */
export declare function copyColumn(name: string, column: unknown): Float64Array;

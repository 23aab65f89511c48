import { type NumberArray } from '../columns';
import type { TypedArrayClass } from './arena';
import type { Field } from './operation';
import type { Pair, Sink, Slice } from './slice';
export declare function allocate<T>(type: {
    new (length: number): T;
    name: string;
}, length: number): T;
export declare class NumberSink<T extends NumberArray> implements Sink<T> {
    private readonly type;
    private readonly rows;
    private readonly size;
    readonly arrays: T[];
    private column;
    private staged;
    constructor(name: string, type: TypedArrayClass<T>, rows: number, out: unknown, size?: number);
    reserve(): T;
    bytesPerRow(isolated: boolean): number;
    open({ start, end, arena, isolated }: Slice): Pair;
    close({ start }: Slice): void;
    result(): T;
}
export declare function sinkFor(field: Field, rows: number, out: unknown, strings: 'array' | 'packed'): Sink;
/** An output that a job reads from the arena and does not keep. */
export declare class ScratchSink<T> implements Sink<undefined> {
    private readonly type;
    readonly arrays: never[];
    values: T;
    constructor(type: TypedArrayClass<T>);
    bytesPerRow(): number;
    open({ start, end, arena }: Slice): Pair;
    reserve(): void;
    close(): void;
    result(): undefined;
}

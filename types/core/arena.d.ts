export declare const arenaBytes: number;
export interface TypedArrayClass<T> {
    new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
    new (length: number): T;
    readonly BYTES_PER_ELEMENT: number;
    readonly name: string;
}
/**
 * It is shared memory, which can be neither detached nor shrunk. Async jobs work only in arenas, so
 * nothing that a caller does to its own arrays can pull memory from under a thread.
 */
export declare class Arena {
    private buffer;
    private used;
    static acquire(): Arena;
    release(): void;
    clear(): void;
    /** An array with arbitrary contents, good until the next `clear`. */
    take<T>(type: TypedArrayClass<T>, length: number): T;
}

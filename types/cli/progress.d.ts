export declare class Progress {
    private readonly total?;
    private bytes;
    private drawnAt;
    /** `total` is in bytes, where it is known. */
    constructor(total?: number | undefined);
    /** Passes chunks through, and counts them. */
    watch(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer>;
    private draw;
}

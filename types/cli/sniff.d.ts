/** The first `size` bytes of a stream, or all of a shorter one, and the whole stream again. */
export declare function sniff(stream: AsyncIterable<Buffer>, size: number): Promise<[head: Buffer, whole: AsyncIterable<Buffer>]>;

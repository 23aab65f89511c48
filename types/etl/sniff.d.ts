/** The start of a stream, up to `enough` bytes or until `enough` says so, and the whole stream again. */
export declare function sniff(stream: AsyncIterable<Buffer>, enough: number | ((head: Buffer) => boolean)): Promise<[head: Buffer, whole: AsyncIterable<Buffer>]>;

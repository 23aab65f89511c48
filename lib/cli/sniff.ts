/** The first `size` bytes of a stream, or all of a shorter one, and the whole stream again. */
export async function sniff(
  stream: AsyncIterable<Buffer>,
  size: number,
): Promise<[head: Buffer, whole: AsyncIterable<Buffer>]> {
  const iterator = stream[Symbol.asyncIterator]();
  const chunks: Buffer[] = [];
  for (let length = 0; length < size; ) {
    const { value, done } = await iterator.next();
    if (done) break;
    chunks.push(value);
    length += value.length;
  }
  const head = Buffer.concat(chunks);
  async function* whole(): AsyncGenerator<Buffer> {
    if (head.length > 0) yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

// Cuts a stream of text into whole records, within a limit on their size.
import { isUtf8 } from 'node:buffer';
import { type Source, unreadable } from '../table';

export interface Cutter<Batch> {
  /** The line on which the next bytes start. */
  line: number;
  /** The whole records at the start of `bytes`, and how many bytes are done with. */
  cut(bytes: Buffer, final: boolean): [batch: Batch, used: number];
}

export function checkUtf8(bytes: Buffer, firstLine: number): void {
  if (isUtf8(bytes)) return;
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const index = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  throw unreadable(
    `line ${firstLine + index}: the text is not UTF-8; name its encoding, such as --encoding windows-1252`,
  );
}

export async function* frames<Batch>(
  { chunks, options: { maxRecord = 16 } }: Source,
  cutter: Cutter<Batch>,
): AsyncGenerator<Batch> {
  const limit = maxRecord * 2 ** 20;
  let pending: Buffer[] = [];
  let size = 0;
  let unfinished = 0;

  function cut(final: boolean): Batch {
    const bytes = pending.length === 1 ? pending[0] : Buffer.concat(pending);
    const { line } = cutter;
    const [batch, used] = cutter.cut(bytes, final);
    checkUtf8(bytes.subarray(0, used), line);
    size = unfinished = bytes.length - used;
    pending = size > 0 ? [bytes.subarray(used)] : [];
    if (size <= limit) return batch;
    throw unreadable(
      `line ${cutter.line}: a record is over ${maxRecord} MiB; look for a missing quote, or raise --max-record`,
    );
  }

  for await (const chunk of chunks) {
    pending.push(chunk);
    size += chunk.length;
    // A long record is read again from its start, so wait until there is twice as much of it.
    if (size > Math.min(2 * unfinished, limit)) yield cut(false);
  }
  yield cut(true);
}

// Streams a CSV file through a conversion. Every byte of each row passes through unchanged.
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { GeographicError } from '../errors';
import { type Conversion, planConversion, type Target } from './conversion';

interface CsvRow {
  record: string[];
  raw: string;
  info: { lines: number };
}

const batchRows = 4096;
const byteOrderMark = '\xef\xbb\xbf';

function append({ raw }: CsvRow, cells: string[], newline: string): string {
  return `${raw.replace(/^[\r\n]+|[\r\n]+$/g, '')},${cells.join(',')}${newline}`;
}

function convertRows(conversion: Conversion, rows: CsvRow[], newline: string): string {
  try {
    const columns = conversion.run(rows.map(({ record }) => record));
    return rows
      .map((row, i) =>
        append(
          row,
          columns.map((column) => column[i]),
          newline,
        ),
      )
      .join('');
  } catch (error) {
    if (!(error instanceof GeographicError) || error.row === undefined) throw error;
    throw new Error(error.message.replace(/^row \d+/, `line ${rows[error.row].info.lines}`));
  }
}

export async function convert(
  file: string | undefined,
  { to, output }: { to: Target; output?: string },
): Promise<void> {
  let mark = '';

  async function* withoutMark(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    let first = true;
    for await (const chunk of chunks) {
      if (first && chunk.toString('latin1', 0, 3) === byteOrderMark) mark = byteOrderMark;
      yield first ? chunk.subarray(mark.length) : chunk;
      first = false;
    }
  }

  async function* appendColumns(records: AsyncIterable<CsvRow>): AsyncIterable<Buffer> {
    let conversion: Conversion | undefined;
    let newline = '\n';
    let rows: CsvRow[] = [];
    for await (const row of records) {
      if (conversion === undefined) {
        conversion = planConversion(row.record, to);
        if (/\r\n?$/.test(row.raw)) newline = '\r\n';
        yield Buffer.from(mark + append(row, conversion.names, newline), 'latin1');
      } else if (rows.push(row) === batchRows) {
        yield Buffer.from(convertRows(conversion, rows, newline), 'latin1');
        rows = [];
      }
    }
    if (conversion === undefined) throw new Error('the input is empty');
    yield Buffer.from(convertRows(conversion, rows, newline), 'latin1');
  }

  const draft = output && `${output}.${process.pid}.tmp`;
  try {
    await pipeline(
      file === undefined || file === '-' ? process.stdin : createReadStream(file),
      withoutMark,
      // Latin-1 maps bytes to characters and back, whatever the file's own encoding.
      parse({
        encoding: 'latin1',
        raw: true,
        info: true,
        skip_empty_lines: true,
        record_delimiter: ['\r\n', '\n', '\r'],
      }),
      appendColumns,
      draft ? createWriteStream(draft) : process.stdout,
    );
    if (draft) await rename(draft, output);
  } finally {
    if (draft) await rm(draft, { force: true });
  }
}

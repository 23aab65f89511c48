// CSV to CSV: each row's own bytes, and then the new cells.
import { type Column, Fate, type Field, type Outcome, type Writer } from '../table';
import { longestNumber, viewOf, writeBytes, writeFixed } from './byte-writer';
import type { CsvRows } from './csv-scan';
import { quoted } from './csv-write';

interface Dialect {
  delimiter: string;
  decimalComma: boolean;
  newline: string;
}

const quote = 34;

/** Numbers and text in one shape, which V8 reads faster than two. */
function cellsOf(column: Column, digits = -1) {
  const { offsets, bytes } =
    column instanceof Float64Array
      ? { offsets: new Int32Array(0), bytes: new Uint8Array(0) }
      : column;
  return {
    digits,
    numbers: column instanceof Float64Array ? column : new Float64Array(0),
    offsets,
    text: viewOf(bytes),
    size: bytes.length,
  };
}

function roomFor(column: Column, rows: number): number {
  return 3 * rows + (column instanceof Float64Array ? longestNumber * rows : column.offsets[rows]);
}

/** Cells beyond the header's go after the new ones, which must stay blank. */
function writeKept(
  out: DataView,
  at: number,
  rows: CsvRows,
  row: number,
  added: number,
  delimiter: number,
): number {
  const { bytes, names } = rows;
  const kept = Math.min(names.length, rows.width(row));
  at = writeBytes(out, at, viewOf(bytes), rows.start(row), rows.end(row, kept), bytes.length);
  for (let i = kept; i < names.length + added; i++) out.setUint8(at++, delimiter);
  return writeBytes(out, at, viewOf(bytes), rows.end(row, kept), rows.end(row), bytes.length);
}

export class CsvCopier implements Writer<CsvRows> {
  private readonly header: Buffer[];
  private scratch = Buffer.alloc(0);

  constructor(
    header: string,
    private readonly added: Field[],
    private readonly dialect: Dialect,
  ) {
    const { delimiter, newline } = dialect;
    this.header = [
      Buffer.from(
        [header, ...added.map(({ name }) => quoted(name, delimiter))].join(delimiter) + newline,
      ),
    ];
  }

  write(rows: CsvRows, { columns, fates }: Outcome): Uint8Array[] {
    const padding = rows.malformed.size * rows.names.length;
    const room = columns.reduce(
      (sum, column) => sum + roomFor(column, rows.length),
      rows.bytes.length + 2 * rows.length + padding + 8,
    );
    if (this.scratch.length < room) this.scratch = Buffer.allocUnsafe(2 * room);
    const { delimiter, decimalComma, newline } = this.dialect;
    const cells = columns.map((column, i) => cellsOf(column, this.added[i].digits));
    // No usual delimiter can appear in a cell of ours.
    const quoting = !',;\t|'.includes(delimiter);
    const size = fill(
      viewOf(this.scratch),
      rows,
      viewOf(rows.bytes),
      cells,
      fates,
      delimiter.charCodeAt(0),
      decimalComma ? 44 : 46,
      quoting,
      newline === '\r\n',
    );
    return [...this.end(), Buffer.from(this.scratch.subarray(0, size))];
  }

  end(): Uint8Array[] {
    return this.header.splice(0);
  }
}

const { Good, Kept } = Fate;

function fill(
  out: DataView,
  rows: CsvRows,
  source: DataView,
  cells: ReturnType<typeof cellsOf>[],
  fates: Uint8Array,
  delimiter: number,
  point: number,
  quoting: boolean,
  crlf: boolean,
): number {
  let at = 0;
  for (let row = 0; row < rows.length; row++) {
    if (fates[row] === Good) {
      at = writeBytes(
        out,
        at,
        source,
        rows.start(row),
        rows.end(row, rows.names.length),
        rows.bytes.length,
      );
      for (let i = 0; i < cells.length; i++) {
        const { digits, numbers, offsets, text, size } = cells[i];
        out.setUint8(at++, delimiter);
        if (quoting) out.setUint8(at++, quote);
        if (digits < 0) at = writeBytes(out, at, text, offsets[row], offsets[row + 1], size);
        else if (!Number.isNaN(numbers[row])) at = writeFixed(out, at, numbers[row], digits, point);
        if (quoting) out.setUint8(at++, quote);
      }
    } else if (fates[row] === Kept) {
      at = writeKept(out, at, rows, row, cells.length, delimiter);
    } else {
      continue;
    }
    if (crlf) out.setUint8(at++, 13);
    out.setUint8(at++, 10);
  }
  return at;
}

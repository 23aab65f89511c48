// CSV to CSV: each row's own bytes, and then the new cells.
import { type Column, Fate, type Field, type Outcome, type Writer } from '../table';
import type { CsvRows } from './csv-scan';
import { quoted } from './csv-write';

interface Dialect {
  delimiter: string;
  decimalComma: boolean;
  newline: string;
}

const zero = 48;
const minus = 45;
/** Room for a number that `toFixed` writes. */
const longestNumber = 48;

/** Writes the last `count` digits of a whole number below 2³¹, which end before `end`. */
function writeDigits(out: Buffer, end: number, count: number, value: number): void {
  for (let at = end - 1, rest = value | 0; at >= end - count; at--) {
    const tens = (rest / 10) | 0;
    out[at] = zero + rest - 10 * tens;
    rest = tens;
  }
}

const powers = Float64Array.from({ length: 11 }, (_, exponent) => 10 ** exponent);

function writeFixed(out: Buffer, at: number, value: number, digits: number, point: number): number {
  const size = Math.abs(value);
  if (digits > 9 || size >= 2e9)
    return (
      at + out.write(value.toFixed(digits).replace('.', String.fromCharCode(point)), at, 'latin1')
    );
  let whole = size | 0;
  let fraction = ((size - whole) * powers[digits] + 0.5) | 0;
  if (fraction === powers[digits]) {
    whole++;
    fraction = 0;
  }
  if (value < 0 && whole + fraction > 0) out[at++] = minus;
  let count = 1;
  while (whole >= powers[count]) count++;
  writeDigits(out, at + count, count, whole);
  if (digits === 0) return at + count;
  out[at + count] = point;
  writeDigits(out, at + count + 1 + digits, digits, fraction);
  return at + count + 1 + digits;
}

function writeText(out: Buffer, at: number, bytes: Uint8Array, start: number, end: number): number {
  if (end - start > 80) {
    out.set(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), at);
    return at + end - start;
  }
  while (start < end) out[at++] = bytes[start++];
  return at;
}

function roomFor(column: Column, rows: number): number {
  return 3 * rows + (column instanceof Float64Array ? longestNumber * rows : column.offsets[rows]);
}

export class CsvCopier implements Writer<CsvRows> {
  private header: Buffer[];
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

  write(rows: CsvRows, outcome: Outcome): Uint8Array[] {
    const padding = rows.malformed.size * rows.names.length;
    const room = outcome.columns.reduce(
      (sum, column) => sum + roomFor(column, rows.length),
      rows.bytes.length + 2 * rows.length + padding,
    );
    if (this.scratch.length < room) this.scratch = Buffer.allocUnsafe(2 * room);
    return [
      ...this.end(),
      Buffer.from(this.scratch.subarray(0, this.fill(this.scratch, rows, outcome))),
    ];
  }

  end(): Uint8Array[] {
    return this.header.splice(0);
  }

  private fill(out: Buffer, rows: CsvRows, { columns, fates }: Outcome): number {
    const delimiter = this.dialect.delimiter.charCodeAt(0);
    const point = (this.dialect.decimalComma ? ',' : '.').charCodeAt(0);
    const crlf = this.dialect.newline === '\r\n';
    // No other delimiter can appear in a cell of ours.
    const quoting = !',;\t|'.includes(this.dialect.delimiter);
    const digits = this.added.map((field) => field.digits ?? -1);
    const width = rows.names.length;
    let at = 0;
    for (let row = 0; row < rows.length; row++) {
      if (fates[row] === Fate.Good) {
        at = writeText(out, at, rows.bytes, rows.start(row), rows.end(row, width));
        for (let i = 0; i < columns.length; i++) {
          out[at++] = delimiter;
          if (quoting) out[at++] = 34;
          if (digits[i] >= 0) {
            const value = (columns[i] as Float64Array)[row];
            if (!Number.isNaN(value)) at = writeFixed(out, at, value, digits[i], point);
          } else {
            const { bytes, offsets } = columns[i] as Exclude<Column, Float64Array>;
            at = writeText(out, at, bytes, offsets[row], offsets[row + 1]);
          }
          if (quoting) out[at++] = 34;
        }
      } else if (fates[row] === Fate.Kept) {
        // Cells beyond the header's go after the new ones, which must stay blank.
        const kept = Math.min(width, rows.width(row));
        at = writeText(out, at, rows.bytes, rows.start(row), rows.end(row, kept));
        for (let i = kept; i < width + columns.length; i++) out[at++] = delimiter;
        at = writeText(out, at, rows.bytes, rows.end(row, kept), rows.end(row));
      } else {
        continue;
      }
      if (crlf) out[at++] = 13;
      out[at++] = 10;
    }
    return at;
  }
}

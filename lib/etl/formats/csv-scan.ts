// Finds the cells of CSV in place. Making no strings is what lets a conversion outrun cs2cs.
import type { PackedText } from '../../columns';
import { type Entry, type Rows, unreadable } from '../table';
import { powersOfTen } from './byte-writer';
import type { Cutter } from './frames';

const quote = 34;
const space = 32;
const minus = 45;
const point = 46;
const zero = 48;
const lineFeed = 10;
const carriageReturn = 13;

export class CsvRows implements Rows {
  length = 0;
  readonly malformed = new Map<number, string>();

  constructor(
    readonly bytes: Buffer,
    readonly names: string[],
    /** Where each cell starts, and after each row's last, where another would. */
    readonly starts: Int32Array,
    /** For each row and one more, its first index in `starts`. */
    readonly firsts: Int32Array,
    readonly lines: Int32Array,
    readonly firstLine: number,
  ) {}

  line(row: number): number {
    return this.firstLine + this.lines[row];
  }

  width(row: number): number {
    return this.firsts[row + 1] - this.firsts[row] - 1;
  }

  start(row: number): number {
    return this.starts[this.firsts[row]];
  }

  /** Where the row's first `width` cells end. */
  end(row: number, width = this.width(row)): number {
    return this.starts[this.firsts[row] + width] - 1;
  }

  raw(row: number): string {
    return this.bytes.toString('utf8', this.start(row), this.end(row));
  }

  texts(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => {
      const index = this.firsts[row] + column;
      const text = this.bytes.toString('utf8', this.starts[index], this.starts[index + 1] - 1);
      return /^ *"/.test(text) ? text.trim().slice(1, -1).replaceAll('""', '"') : text;
    });
  }

  entries(row: number): Entry[] {
    const texts = this.texts(row);
    return this.names.map((name, column) => [name, texts[column]]);
  }

  /** Up to 15 digits are exact, so one division rounds as a full parser does. */
  decimals(column: number, min: number, max: number): Float64Array | undefined {
    const { bytes, starts, firsts, length } = this;
    if (this.malformed.size > 0) return undefined;
    const values = new Float64Array(length);
    for (let row = 0; row < length; row++) {
      const start = starts[firsts[row] + column];
      const end = starts[firsts[row] + column + 1] - 1;
      if (start === end) {
        values[row] = NaN;
        continue;
      }
      const first = bytes[start] === minus ? start + 1 : start;
      if (first === end || end - first > 15) return undefined;
      let digits = 0;
      let decimals = 0;
      for (let at = first; at < end; at++) {
        const digit = bytes[at] - zero;
        if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
        else if (bytes[at] === point && decimals === 0 && at > first && at + 1 < end)
          decimals = end - at - 1;
        else return undefined;
      }
      const value = (first > start ? -digits : digits) / powersOfTen[decimals];
      if (value < min || value > max) return undefined;
      values[row] = value;
    }
    return values;
  }

  cells(column: number): PackedText {
    const { bytes, starts, firsts, length, malformed } = this;
    const offsets = new Int32Array(length + 1);
    const packed = Buffer.allocUnsafe(bytes.length);
    const allWellFormed = malformed.size === 0;
    let size = 0;
    for (let row = 0; row < length; offsets[++row] = size) {
      if (!allWellFormed && malformed.has(row)) continue;
      let start = starts[firsts[row] + column];
      let end = starts[firsts[row] + column + 1] - 1;
      while (start < end && bytes[start] <= space) start++;
      while (start < end && bytes[end - 1] <= space) end--;
      if (start < end && bytes[start] === quote) {
        for (start++, end--; start < end && bytes[start] <= space; ) start++;
        while (start < end && bytes[end - 1] <= space) end--;
        for (; start < end; start += bytes[start] === quote ? 2 : 1) packed[size++] = bytes[start];
      } else {
        while (start < end) packed[size++] = bytes[start++];
      }
    }
    return { offsets, bytes: packed };
  }
}

export class CsvScanner implements Cutter<CsvRows> {
  line = 1;
  private starts = new Int32Array(0);
  private firsts = new Int32Array(0);
  private lines = new Int32Array(0);

  /** With `names`, a row of another width is malformed. */
  constructor(
    private readonly delimiter: number,
    private readonly names?: string[],
  ) {}

  cut(bytes: Buffer, final: boolean): [CsvRows, number] {
    const { length } = bytes;
    if (this.starts.length < length + 4) {
      this.starts = new Int32Array(2 * length + 4);
      this.firsts = new Int32Array(length + 4);
      this.lines = new Int32Array(length + 4);
    }
    const rows = new CsvRows(
      bytes,
      this.names ?? [],
      this.starts,
      this.firsts,
      this.lines,
      this.line,
    );
    const used = this.scan(rows, final);
    if (this.names) this.checkWidths(rows, this.names.length);
    return [rows, used];
  }

  private scan(rows: CsvRows, final: boolean): number {
    const { bytes, starts, firsts, lines } = rows;
    const { delimiter } = this;
    const { length } = bytes;
    let at = 0;
    let used = 0;
    let cell = 0;
    let row = 0;
    let line = 0;
    records: while (at < length) {
      let breaks = 0;
      let strayText = false;
      for (;;) {
        starts[cell++] = at;
        while (at < length && bytes[at] === space && delimiter !== space) at++;
        const quoted = at < length && bytes[at] === quote;
        if (quoted) {
          for (at++; ; at++) {
            if (at >= length && !final) break records;
            if (at >= length)
              throw unreadable(`line ${rows.firstLine + line}: a quote is never closed`);
            const byte = bytes[at];
            if (byte === quote && bytes[++at] !== quote) break;
            if (byte === lineFeed || (byte === carriageReturn && bytes[at + 1] !== lineFeed))
              breaks++;
          }
          while (at < length && bytes[at] === space && delimiter !== space) at++;
        }
        const from = at;
        for (; at < length; at++) {
          const byte = bytes[at];
          if (
            byte === delimiter ||
            (byte <= carriageReturn && (byte === lineFeed || byte === carriageReturn))
          )
            break;
        }
        if (quoted && at > from) strayText = true;
        if (at >= length || bytes[at] !== delimiter) break;
        at++;
      }
      if (!final && at + 1 >= length && (at >= length || bytes[at] !== lineFeed)) break;
      if (cell - firsts[row] === 1 && isWhite(bytes, used, at)) {
        cell--;
      } else {
        if (strayText) rows.malformed.set(row, 'text follows a closing quote');
        starts[cell++] = at + 1;
        lines[row] = line;
        firsts[++row] = cell;
      }
      at += at + 1 < length && bytes[at] === carriageReturn && bytes[at + 1] === lineFeed ? 2 : 1;
      used = at;
      line += breaks + 1;
    }
    rows.length = row;
    this.line += line;
    return Math.min(used, length);
  }

  /** A cell too few or too many may have moved the coordinates. Empty ones at the end are harmless. */
  private checkWidths(rows: CsvRows, expected: number): void {
    for (let row = 0; row < rows.length; row++) {
      const width = rows.width(row);
      if (width === expected) continue;
      if (width > expected && rows.end(row) - rows.end(row, expected) === width - expected)
        continue;
      rows.malformed.set(row, `the header has ${expected} cells, but this row has ${width}`);
    }
  }
}

function isWhite(bytes: Buffer, start: number, end: number): boolean {
  while (start < end && bytes[start] <= space) start++;
  return start === end;
}

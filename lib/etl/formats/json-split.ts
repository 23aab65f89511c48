// Finds the records of JSON Lines and of GeoJSON in a stream. JSON.parse then reads each one.
import { unreadable } from '../table';
import type { Cutter } from './frames';

export interface JsonText {
  text: string;
  line: number;
}

export const deepestNesting = 100;

export function tooDeep(text: string): boolean {
  let depth = 0;
  for (let at = 0, quoted = false; at < text.length && depth <= deepestNesting; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '"') quoted = !quoted;
    else if (!quoted && (char === '{' || char === '[')) depth++;
    else if (!quoted && (char === '}' || char === ']')) depth--;
  }
  return depth > deepestNesting;
}

export class LineSplitter implements Cutter<JsonText[]> {
  line = 1;

  cut(bytes: Buffer, final: boolean): [JsonText[], number] {
    // A last CR may be half of a CRLF.
    const used = final
      ? bytes.length
      : Math.max(bytes.lastIndexOf(10), bytes.subarray(0, -1).lastIndexOf(13)) + 1;
    const lines = bytes.toString('utf8', 0, used).split(/\r\n?|\n/);
    const records = lines.map((text, i) => ({ text: text.trim(), line: this.line + i }));
    this.line += lines.length - 1;
    return [records.filter(({ text }) => text !== ''), used];
  }
}

const [quote, backslash, comma, openArray, closeArray, openObject, closeObject] =
  Buffer.from('"\\,[]{}');

/** The records are the elements of `features` or of a bare array, or else the document itself. */
export class DocumentSplitter implements Cutter<JsonText[]> {
  line = 1;
  /** The text up to the records' opening bracket, and from their closing one. */
  prefix: string | undefined;
  suffix = '';
  private state: 'before' | 'first' | 'later' | 'after' = 'before';

  cut(bytes: Buffer, final: boolean): [JsonText[], number] {
    const records: JsonText[] = [];
    let used = 0;
    if (this.state === 'before') {
      used = this.findRecords(bytes);
      if (used === 0)
        return final ? [[{ text: bytes.toString().trim(), line: 1 }], bytes.length] : [[], 0];
    }
    while (this.state !== 'after') {
      const next = this.readRecord(bytes, used, records);
      if (next < 0 && final) throw unreadable(`line ${this.line}: the JSON is cut short`);
      if (next < 0) return [records, used];
      used = next;
    }
    if (!final) return [records, used];
    this.suffix = bytes.toString('utf8', used);
    return [records, bytes.length];
  }

  /** Gives the position after the opening bracket, or 0. */
  private findRecords(bytes: Buffer): number {
    for (let at = 0, depth = 0, name = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === quote) {
        name = at;
        at = closingQuote(bytes, at);
      } else if (
        byte === openArray &&
        (depth === 0 ||
          (depth === 1 && /^"features"\s*:\s*$/.test(bytes.toString('latin1', name, at))))
      ) {
        this.prefix = bytes.toString('utf8', 0, at + 1);
        this.line += this.prefix.match(/\r\n?|\n/g)?.length ?? 0;
        this.state = 'first';
        return at + 1;
      } else if (byte === openArray || byte === openObject) {
        this.checkDepth(++depth);
      } else if (byte === closeArray || byte === closeObject) {
        depth--;
      }
    }
    return 0;
  }

  /** Gives the position after the comma or at the closing bracket, or -1 if neither is here yet. */
  private readRecord(bytes: Buffer, from: number, records: JsonText[]): number {
    let breaks = 0;
    let line = 0;
    for (let at = from, depth = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= 32) {
        if (byte === 10 || (byte === 13 && bytes[at + 1] !== 10)) breaks++;
        continue;
      }
      line ||= this.line + breaks;
      if (byte === quote) {
        at = closingQuote(bytes, at);
      } else if (byte === openArray || byte === openObject) {
        this.checkDepth(++depth);
      } else if (depth === 0 && (byte === comma || byte === closeArray)) {
        const text = bytes.toString('utf8', from, at).trim();
        if (text !== '') records.push({ text, line });
        else if (byte === comma || this.state === 'later')
          throw unreadable(`line ${line}: the JSON has a comma too many`);
        this.line += breaks;
        this.state = byte === comma ? 'later' : 'after';
        return byte === comma ? at + 1 : at;
      } else if (byte === closeArray || byte === closeObject) {
        if (--depth < 0)
          throw unreadable(`line ${this.line + breaks}: the JSON has a brace too many`);
      }
    }
    return -1;
  }

  private checkDepth(depth: number): void {
    if (depth > deepestNesting)
      throw unreadable(`line ${this.line}: the JSON is nested over ${deepestNesting} deep`);
  }
}

function closingQuote(bytes: Buffer, opening: number): number {
  let at = opening + 1;
  while (at < bytes.length && bytes[at] !== quote) at += bytes[at] === backslash ? 2 : 1;
  return at;
}

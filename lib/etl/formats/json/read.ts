// Reads JSON Lines, GeoJSON and RFC 8142. The rows of each are plain objects, or features.
import type { Field } from '../../columns';
import { defaultCrs } from '../../default-crs';
import { unreadable } from '../../errors';
import type { Table } from '../../format';
import { cutRecords } from '../../records';
import type { Source } from '../../source';
import { isColumn, isGeometry, JsonBatch, type Key, syntaxError } from './batch';
import { checkSameCrs, readCrs } from './crs';
import { Framing, type JsonRecords, jsonCutter, type Name } from './native';
import type { JsonFormat } from './write';

const framings = { jsonl: Framing.Lines, geojsonseq: Framing.Sequence, geojson: Framing.Document };

/** What surrounds the records must be JSON too. Gives its `crs`. */
function checkEnvelope(text: string): string | undefined {
  try {
    return readCrs(JSON.parse(text).crs);
  } catch {
    throw unreadable(`around the features, ${syntaxError(text)}`);
  }
}

/** In the order in which they appear. Within a record, as in a JavaScript object, indexes lead. */
function inOrder(names: Name[]): Name[] {
  const rank = ({ text }: Name): number => (/^(0|[1-9]\d{0,8})$/.test(text) ? Number(text) : 1e9);
  return names.toSorted((a, b) => a.firstRow - b.firstRow || rank(a) - rank(b));
}

/** A feature's other members follow its properties. */
function keysOf({ names, features }: JsonRecords): Key[] {
  const members: Key[] = names.filter((name) => name.member && isColumn(name));
  if (features && !members.some(isGeometry)) members.push({ text: 'geometry', member: true });
  return [...inOrder(names.filter(({ member }) => !member)), ...members];
}

export class JsonTable implements Table<JsonBatch> {
  readonly fields: Field[];
  readonly geometry?: number;
  readonly batches: AsyncIterable<JsonBatch>;
  /** The text up to the records' opening bracket, if they are in an array. */
  readonly prefix: string;
  /** From their closing one, once all are read. */
  suffix = '';
  private readonly keys: Key[];
  private readonly crs: string;

  /** The first records decide the columns. */
  constructor(
    readonly format: JsonFormat,
    first: JsonRecords,
    rest: AsyncIterable<JsonRecords>,
  ) {
    this.prefix = first.prefix;
    this.keys = keysOf(first);
    const outer = /^\s*\[?$/.test(this.prefix) ? undefined : checkEnvelope(`${this.prefix}]}`);
    const last =
      first.suffix === '' || outer ? undefined : checkEnvelope(this.prefix + first.suffix);
    this.crs = outer ?? last ?? readCrs(JSON.parse(first.systems[0]?.json ?? 'null')) ?? defaultCrs;
    const sample = new JsonBatch(first, this.keys);
    if (sample.length > 0 && sample.malformed.size === sample.length)
      throw unreadable(`line ${sample.line(0)}: ${sample.malformed.get(0)}`);
    const properties = new Set(this.keys.flatMap(({ text, member }) => (member ? [] : text)));
    this.fields = this.keys.map((key): Field => {
      const { text, member } = key;
      const name = member && properties.has(text) ? `feature_${text}` : text;
      if (isGeometry(key)) return { name, type: 'geometry', crs: this.crs };
      return { name, type: 'json', member, untyped: true };
    });
    if (first.features) this.geometry = this.keys.findIndex(isGeometry);
    this.batches = this.read(sample, rest);
  }

  private async *read(
    sample: JsonBatch,
    rest: AsyncIterable<JsonRecords>,
  ): AsyncGenerator<JsonBatch> {
    this.check(sample.records);
    yield sample;
    for await (const records of rest) {
      this.check(records);
      yield new JsonBatch(records, this.keys);
    }
  }

  private check({ features, systems, line, suffix }: JsonRecords): void {
    for (const { row, json } of features ? systems : [])
      checkSameCrs(readCrs(JSON.parse(json)), this.crs, `line ${line(row)}:`);
    if (suffix === '') return;
    this.suffix = suffix;
    checkSameCrs(checkEnvelope(this.prefix + suffix), this.crs, 'after the features');
  }
}

export async function readJson(source: Source, format: JsonFormat): Promise<JsonTable> {
  const records = cutRecords(source, jsonCutter(framings[format], !source.wanted.columnsOnly));
  let first: JsonRecords | undefined;
  while (!first || first.length === 0) {
    const { value, done } = await records.next();
    if (done) break;
    first = value;
  }
  return new JsonTable(format, first as JsonRecords, records);
}

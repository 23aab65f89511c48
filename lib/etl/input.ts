// From the bytes of a file to a table: compression, encoding and format.
import { pipeline, Readable } from 'node:stream';
import { readCsv } from './formats/csv-read';
import { readJson } from './formats/json-read';
import { sampleBytes, sniff } from './sniff';
import { type Source, type Table, unreadable } from './table';

export const chunkBytes = 1 << 18;

const foreign: [signature: RegExp, advice: string][] = [
  [/^504b0304/, 'a workbook or a zip archive; export the sheet as CSV, or unpack the archive'],
  [/^d0cf11e0/, 'an Excel workbook; export the sheet as CSV'],
  [/^0000270a/, 'a shapefile; export it as GeoJSON, for example with ogr2ogr'],
  [
    /^(03|83|8b|30)..0[1-9a-c][01].{7}00/,
    "a shapefile's table or another dBase file; export it as CSV or GeoJSON",
  ],
  [/^53514c69746520666f/, 'a GeoPackage or SQLite database; export the layer as GeoJSON or CSV'],
  [/^5041523115/, 'a Parquet file; export it as CSV or as an Arrow IPC stream'],
  [
    /^(425a683.3141|fd377a585a00|28b52ffd)/,
    'compressed with something other than gzip; unpack it first',
  ],
];

const marks: [signature: RegExp, encoding: string][] = [
  [/^efbbbf/, 'utf-8'],
  [/^fffe0000/, 'utf-32le'],
  [/^0000feff/, 'utf-32be'],
  [/^fffe/, 'utf-16le'],
  [/^feff/, 'utf-16be'],
];

async function* inSlices(chunks: AsyncIterable<Buffer>, skip = 0): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let start = skip; start < chunk.length; start += chunkBytes)
      yield chunk.subarray(start, start + chunkBytes);
    skip = 0;
  }
}

async function* gunzip(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip }: typeof import('node:zlib') = require('node:zlib');
  try {
    // A failure reaches us through the last stream.
    yield* pipeline(
      Readable.from(chunks, { objectMode: false }),
      createGunzip({ chunkSize: chunkBytes }),
      () => {},
    );
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw unreadable(`the gzip data is damaged or cut short: ${(error as Error).message}`);
  }
}

async function* recode(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  // Node's own TextDecoder reads windows-1252 as Latin-1 in some versions.
  const iconv: typeof import('iconv-lite') = require('iconv-lite');
  const known: boolean = iconv.encodingExists(encoding);
  if (!known) throw new TypeError(`there is no encoding named '${encoding}'`);
  const decoder = iconv.getDecoder(encoding as Parameters<typeof iconv.getDecoder>[0]);
  const unicode = /^u(tf|cs)/i.test(encoding);
  let half = '';
  let length = 0;
  function toUtf8(text: string): Buffer {
    if ((unicode ? /\p{Surrogate}/u : /\ufffd/).test(text))
      throw unreadable(`the input is not valid ${encoding}; name another --encoding`);
    return Buffer.from(text);
  }
  for await (const chunk of chunks) {
    length += chunk.length;
    const text = half + decoder.write(chunk);
    half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield toUtf8(text.slice(0, text.length - half.length));
  }
  if (/^utf-?(16|32)/i.test(encoding) && length % 2 === 1)
    throw unreadable(`the ${encoding} input is cut short`);
  yield toUtf8(half + (decoder.end() ?? ''));
}

function guessEncoding(signature: string): string {
  if (/^(..00){2}/.test(signature)) return 'utf-16le';
  return /^(00..){2}/.test(signature) ? 'utf-16be' : 'utf-8';
}

function guessTextFormat(head: string): 'csv' | 'jsonl' | 'geojson' {
  if (/^\s*<[?!a-z]/i.test(head))
    throw unreadable('the input is XML or HTML; export it as CSV or GeoJSON');
  if (!/^\s*(\{\s*["}]|\[\s*[{\]])/.test(head)) return 'csv';
  const [firstLine, secondLine = ''] = head
    .trim()
    .split(/[\r\n]+/, 2)
    .map((line) => line.trimEnd());
  const isCollection =
    /"type"\s*:\s*"FeatureCollection"|"features"\s*:\s*\[\s*\{\s*"(type|geometry|properties|id)"/.test(
      firstLine,
    );
  const isRecord =
    firstLine.endsWith('}') ||
    (secondLine.startsWith('{') && !firstLine.endsWith('[')) ||
    firstLine.length > sampleBytes / 2;
  return firstLine.startsWith('{') && isRecord && !isCollection ? 'jsonl' : 'geojson';
}

export async function openTable(
  input: AsyncIterable<Buffer>,
  context: Omit<Source, 'chunks' | 'marked'>,
): Promise<Table> {
  const { inputFormat, encoding } = context.options;
  let [head, chunks] = await sniff(input, 12);
  if (head[0] === 0x1f && head[1] === 0x8b) [head, chunks] = await sniff(gunzip(chunks), 12);
  const signature = head.toString('hex', 0, 12);
  const refusal = foreign.find(([pattern]) => pattern.test(signature));
  if (refusal) throw unreadable(`the input is ${refusal[1]}`);
  if (inputFormat === 'arrow' || /^(ffffffff|4152524f57310000)/.test(signature)) {
    return (await import('./formats/arrow-read')).readArrow(chunks);
  }

  const mark = marks.find(([pattern]) => pattern.test(signature))?.[1];
  const actual = mark ?? encoding ?? guessEncoding(signature);
  chunks = /^utf-?8$/i.test(actual)
    ? inSlices(chunks, mark ? 3 : 0)
    : recode(inSlices(chunks), actual);
  [head, chunks] = await sniff(
    chunks,
    (start) =>
      start.length >= sampleBytes || /\S[^\r\n]*[\r\n]\s*\S/.test(start.toString('latin1')),
  );
  const sample = head.toString('utf8', 0, sampleBytes);
  if (sample.trim() === '') throw unreadable('the input is empty');
  if (/^[^\r\n]*\0/.test(sample))
    throw unreadable('the input is not text; export it as CSV, JSON Lines or GeoJSON');

  const source = { ...context, chunks, marked: mark !== undefined };
  const format = inputFormat ?? guessTextFormat(sample);
  return format === 'csv' || format === 'tsv' ? readCsv(source) : readJson(source, format);
}

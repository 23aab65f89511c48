// Reads CSV and TSV: finds the header, the delimiter and the decimal mark.
import { sampleBytes, sniff } from '../sniff';
import { type Source, shorten, type Table, unreadable } from '../table';
import { CsvCopier } from './csv-copy';
import { type CsvRows, CsvScanner } from './csv-scan';
import { checkUtf8, frames } from './frames';

const mostTitleLines = 50;
const mostHeaderBytes = 1 << 20;

interface Header {
  delimiter: string;
  rows: CsvRows;
  row: number;
  names: string[];
}

/** The first lines, as each delimiter would cut them. */
function* candidates(head: Buffer, delimiters: string[]): Generator<Header> {
  const sample = Buffer.concat([head.subarray(0, mostHeaderBytes), Buffer.from('\n')]);
  const scans: CsvRows[] = [];
  for (let row = 0; row < mostTitleLines; row++) {
    for (const [i, delimiter] of delimiters.entries()) {
      scans[i] ??= new CsvScanner(delimiter.charCodeAt(0)).cut(sample, false)[0];
      if (row < scans[i].length && !scans[i].malformed.has(row))
        yield { delimiter, rows: scans[i], row, names: scans[i].texts(row) };
    }
  }
}

function filled(texts: string[]): number {
  return texts.filter((text) => text.trim() !== '').length;
}

/** A title has fewer cells than the header, so a row of data is not mistaken for one. */
function hasOnlyTitlesAbove({ rows, row, names }: Header): boolean {
  for (let above = 0; above < row; above++) {
    if (filled(rows.texts(above)) >= Math.max(filled(names), 2) && !rows.raw(above).startsWith('#'))
      return false;
  }
  return true;
}

function findHeader(head: Buffer, delimiters: string[], { isHeader }: Source): Header | undefined {
  let lone: Header | undefined;
  for (const header of candidates(head, delimiters)) {
    if (!isHeader(header.names) || !hasOnlyTitlesAbove(header)) continue;
    if (filled(header.names) > 1) return header;
    // One cell may be a title such as "Coordinates", or "lat;lon" cut at the wrong delimiter.
    lone ??= header;
  }
  return lone;
}

/** With no coordinates found, the widest line is the one to complain about. */
function likeliestHeader(head: Buffer, delimiters: string[]): Header {
  const [widest] = [...candidates(head, delimiters)].sort(
    (a, b) => b.names.length - a.names.length,
  );
  if (!widest) throw unreadable('line 1: the header cannot be read; look for a missing quote');
  return widest;
}

function hasDecimalCommas({ delimiter, rows, row: header }: Header): boolean {
  if (delimiter === ',') return false;
  const decimal = delimiter === ';' ? /^ *[+-]?\d+,\d+ *$/ : /^ *[+-]?\d+,(\d\d?|\d{4,}) *$/;
  for (let row = header + 1; row < rows.length && rows.end(row) < sampleBytes; row++) {
    if (rows.texts(row).some((text) => decimal.test(text))) return true;
  }
  return false;
}

async function* after(chunks: AsyncIterable<Buffer>, skip: number): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    yield chunk.subarray(skip);
    skip = 0;
  }
}

export async function readCsv(source: Source): Promise<Table<CsvRows>> {
  const { delimiter: given, inputFormat } = source.options;
  const delimiters = given ? [given] : inputFormat === 'tsv' ? ['\t'] : [',', ';', '\t', '|'];
  let header: Header | undefined;
  const [head, chunks] = await sniff(source.chunks, (start) => {
    header = findHeader(start, delimiters, source);
    if (!header || header.rows.end(header.row) + 2 > start.length)
      return start.length >= mostHeaderBytes;
    return (header.delimiter === ',' && filled(header.names) > 1) || start.length >= sampleBytes;
  });
  header ??= likeliestHeader(head, delimiters);
  const { delimiter, rows, row, names } = header;
  const end = rows.end(row);
  if (end >= mostHeaderBytes) throw unreadable('the header is over 1 MiB');
  checkUtf8(head.subarray(0, end), 1);
  if (row > 0)
    source.notes.push(
      `left out what is above the header on line ${rows.line(row)}: ${shorten(rows.raw(0))}`,
    );

  const scanner = new CsvScanner(delimiter.charCodeAt(0), names);
  scanner.line = rows.line(row) + (rows.raw(row).match(/\r\n?|\n/g)?.length ?? 0);
  const format = delimiter === '\t' ? 'tsv' : 'csv';
  const decimalComma = hasDecimalCommas(header);
  const newline = /^\r\n/.test(head.toString('latin1', end, end + 2)) ? '\r\n' : '\n';
  // Excel needs the mark to read UTF-8.
  const start = (source.marked ? '\ufeff' : '') + rows.raw(row);
  return {
    format,
    names,
    delimiter,
    decimalComma,
    batches: frames({ ...source, chunks: after(chunks, end) }, scanner),
    copyingWriter: (wanted, added) =>
      wanted === format
        ? new CsvCopier(start, added, { delimiter, decimalComma, newline })
        : undefined,
  };
}

// Runs `convert` or `measure` on files and pipes.
import { createReadStream, fstatSync, statSync } from 'node:fs';
import { isatty } from 'node:tty';
import { csvLine } from '../etl/formats/csv-write';
import { chunkBytes } from '../etl/input';
import type { BadRow, FileOptions, Format } from '../etl/options';
import type { Command } from '../etl/plan';
import { describeBadRow, emptySummary, run } from '../etl/run';
import { destination, type Write, writing } from './output';
import { Progress } from './progress';

export interface Flags extends FileOptions {
  output?: string;
  rejects?: string;
  quiet?: boolean;
}

const shownBadRows = 5;
const someRowsWereBad = 2;

const extensions: Record<string, Format> = {
  csv: 'csv',
  tsv: 'tsv',
  tab: 'tsv',
  jsonl: 'jsonl',
  ndjson: 'jsonl',
  geojsonl: 'jsonl',
  geojson: 'geojson',
  json: 'geojson',
  arrow: 'arrow',
  arrows: 'arrow',
};

function extensionOf(path = ''): string {
  return /\.(\w+)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? '';
}

/** A file that keeps its extension keeps its format, whatever that really is. */
function outputFormatFor(
  input: string | undefined,
  output: string | undefined,
): Format | undefined {
  const extension = extensionOf(output);
  if (/^(xlsx?|ods|shp|gpkg|parquet|kml)$/.test(extension))
    throw new Error(`cannot write .${extension}; write .csv, .tsv, .jsonl, .geojson or .arrows`);
  return extension === extensionOf(input) ? undefined : extensions[extension];
}

export async function runOnFiles(
  file: string | undefined,
  flags: Flags,
  make: (options: FileOptions) => Command,
): Promise<void> {
  const { output, rejects, quiet, ...given } = flags;
  const path = file === '-' ? undefined : file;
  if (
    rejects !== undefined &&
    [path, output].some(
      (other) => other !== undefined && destination(other) === destination(rejects),
    )
  ) {
    throw new Error('--rejects needs a file of its own');
  }
  const options: FileOptions = {
    outputFormat: outputFormatFor(path, output),
    gzip: /\.gz$/i.test(output ?? ''),
    onError: rejects === undefined ? 'stop' : 'skip',
    ...given,
  };
  const command = make(options);
  const summary = emptySummary();
  const complaints: string[] = [];
  if (path === undefined && isatty(0)) throw new Error('name a file, or pipe one in');
  const stats = path === undefined ? fstatSync(0) : statSync(path);
  if (stats.isDirectory()) throw new Error(`${path ?? 'the input'} is a folder`);
  // process.stdin would read a file in small pieces.
  const source =
    path === undefined && !stats.isFile()
      ? process.stdin
      : createReadStream(path ?? '', {
          fd: path === undefined ? 0 : undefined,
          highWaterMark: chunkBytes,
        });
  // A bar would be drawn over rows that go to the same terminal.
  const input =
    quiet || (output === undefined && process.stdout.isTTY)
      ? source
      : new Progress(stats.isFile() ? stats.size : undefined).watch(source);

  async function copy(write: Write, reject?: Write): Promise<void> {
    await reject?.(csvLine(['line', 'column', 'value', 'error', 'record']));
    async function onBadRow(row: BadRow): Promise<void> {
      if (complaints.length < shownBadRows) complaints.push(describeBadRow(row));
      await reject?.(csvLine([String(row.line), row.column, row.value, row.message, row.record]));
    }
    for await (const bytes of run(input, command, { ...options, onBadRow }, summary))
      await write(bytes);
  }

  try {
    // The rejects are safe on disk before the output can replace the input.
    await writing(output, (write) =>
      rejects === undefined ? copy(write) : writing(rejects, (reject) => copy(write, reject)),
    );
  } finally {
    source.destroy();
  }
  const { read, converted, blank, bad, notes } = summary;
  if (bad > 0) process.exitCode = someRowsWereBad;
  if (!quiet)
    console.error(
      [
        ...notes,
        ...complaints,
        `${read} rows read: ${converted} converted, ${blank} blank, ${bad} bad`,
      ].join('\n'),
    );
}

// Runs `convert` or `measure` on files and pipes.
import { isatty } from 'node:tty';
import { addon } from '../core/addon';
import { GeographicError } from '../core/errors';
import { fileFormats } from '../etl/formats/registry';
import type { BadRow, FileOptions, Format } from '../etl/options';
import type { Command } from '../etl/plan';
import { Report } from '../etl/report';
import { describeBadRow, run } from '../etl/run';
import { openInput } from './input';
import { destination, type Write, writing } from './output';
import { withProgress } from './progress';
import { csvLine } from './rejects';

export interface Flags extends FileOptions {
  output?: string;
  rejects?: string;
  quiet?: boolean;
}

const shownBadRows = 5;
const someRowsWereBad = 2;

/** Endings that promise a format. Any other, such as .txt, takes that of the input. */
const otherFormats =
  /^(xls[xmb]?|ods|shp|shx|dbf|gpkg|(geo)?parquet|pq|feather|ipc|km[lz]|gpx|gml|xml|html?|fgb|topojson|gdb|mif|dxf|osm|pbf|mvt|[mp]mtiles|mbtiles|sqlite3?|db|duckdb|orc|avro|nc|h5|tiff?|la[sz]|pdf|ya?ml|zip|tar|tgz|7z|bz2|xz|zst|lz4|br)$/;

function extensionOf(path = ''): string {
  return /\.(\w+)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? '';
}

/** Faulting in small pages is a seventh of a long run on text. Parquet cannot spare the 25 MB more. */
function gainsByLargePages(path: string | undefined, size = 0, output?: Format): boolean {
  const isText = /^(csv|tsv|txt|\w*json\w*|)$/.test(extensionOf(path));
  return size > 32 << 20 && isText && output !== 'parquet';
}

/** A file that keeps its extension keeps its format, whatever that really is. */
export function outputFormatFor(
  input: string | undefined,
  output: string | undefined,
): Format | undefined {
  const extension = extensionOf(output);
  const format = fileFormats.find(({ extensions }) => extensions.includes(extension));
  if (format ? !format.write : otherFormats.test(extension)) {
    const usual = fileFormats.flatMap(({ write, extensions }) =>
      write ? `.${extensions[0]}` : [],
    );
    throw new Error(`cannot write .${extension}; write one of ${usual.sort().join(', ')}`);
  }
  return extension === extensionOf(input) ? undefined : format?.name;
}

/** The report has it, in words that suit a command. */
function dropWarningOfModelYears(): void {
  const listeners = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning: NodeJS.ErrnoException) => {
    if (warning.code !== 'GEOGRAPHICLIB_MODEL_TIME')
      for (const listener of listeners) listener(warning);
  });
}

export async function runOnFiles(
  file: string | undefined,
  flags: Flags,
  make: (options: never) => Command,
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
  const command = make(options as never);
  const report = new Report();
  const complaints: string[] = [];
  const input = openInput(path);
  if (gainsByLargePages(path, input.size, options.outputFormat)) addon.keepHeapOnLargePages();
  // A bar would be drawn over rows that go to the same terminal.
  const showsBar = !quiet && !(output === undefined && isatty(1));
  const chunks = showsBar ? withProgress(input.chunks, input.size) : input.chunks;
  const inFile = (text: string): string => (path === undefined ? text : `${path}: ${text}`);
  dropWarningOfModelYears();

  async function copy(write: Write, reject?: Write): Promise<void> {
    await reject?.(csvLine(['line', 'column', 'value', 'error', 'record']));
    async function onBadRow(row: BadRow): Promise<void> {
      if (complaints.length < shownBadRows) complaints.push(describeBadRow(row));
      await reject?.(csvLine([String(row.line), row.column, row.value, row.message, row.record]));
    }
    try {
      for await (const bytes of run(
        { ...input, chunks },
        command,
        { ...options, onBadRow },
        report,
      ))
        await write(bytes);
    } catch (error) {
      if (error instanceof GeographicError && error.code === 'INVALID_TEXT')
        error.message = inFile(error.message);
      throw error;
    }
  }

  try {
    // The rejects are safe on disk before the output can replace the input.
    await writing(output, (write) =>
      rejects === undefined ? copy(write) : writing(rejects, (reject) => copy(write, reject)),
    );
  } finally {
    input.close();
  }
  const { read, converted, blank, bad, notes } = report.summary;
  if (bad > 0) process.exitCode = someRowsWereBad;
  const total = `${read} rows read: ${converted} converted, ${blank} blank, ${bad} bad`;
  const lines = quiet
    ? report.warnings
    : [...report.remarks, ...notes, ...complaints.map(inFile), total];
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`);
}

// Whole processes, from a file to a file.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { points } from '../data';
import { type Data, type Gauge, type Pass, ratio, type Suite } from '../task';

const root = dirname(require.resolve('geographiclib-native/package.json'));
const main = join(root, 'dist/cli/main.js');
const million = 1e6;

/** All in zone 32, as cs2cs cannot choose one. */
function inOneZone(rows: number): Data {
  const { lat, lon } = points(-90, 90, 1, rows);
  return {
    lat: lat.map((degrees) => Math.abs(degrees) * 0.9),
    lon: lon.map((degrees) => 9 + degrees / 60),
  };
}

function scratchFile(name: string): string {
  const folder = fs.mkdtempSync(join(tmpdir(), 'geographiclib-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  return join(folder, name);
}

function linesOf({ lat, lon }: Data, line: (lat: string, lon: string) => string): string {
  return Array.from(lat, (_, i) => line(lat[i].toFixed(6), lon[i].toFixed(6))).join('');
}

function pipe(command: string, args: string[], input: string, output: string): string {
  const files = [fs.openSync(input, 'r'), fs.openSync(output, 'w')];
  const { status, stderr, error } = spawnSync(command, args, {
    stdio: [...files, 'pipe'],
    encoding: 'utf8',
  });
  for (const file of files) fs.closeSync(file);
  if (status !== 0) throw error ?? new Error(stderr);
  return stderr;
}

function filter(
  command: string,
  args: string[],
  header: string,
  delimiter: string,
): (data: Data) => Pass {
  return (data) => {
    const input = scratchFile('in');
    fs.writeFileSync(input, header + linesOf(data, (lat, lon) => `${lat}${delimiter}${lon}\n`));
    return () => pipe(command, args, input, `${input}.out`);
  };
}

const layouts = {
  CSV: { start: 'lat,lon\n', line: (lat: string, lon: string) => `${lat},${lon}\n`, end: '' },
  GeoJSON: {
    start: '{"type":"FeatureCollection","features":[',
    line: (lat: string, lon: string) =>
      `{"type":"Feature","geometry":{"type":"Point","coordinates":[${lon},${lat}]},"properties":{}},\n`,
    end: '{"type":"Feature","geometry":null,"properties":{}}]}',
  },
};

function peakMemory(format: keyof typeof layouts, millions: number): Gauge {
  return {
    name: `peak memory of convert, ${format}, ${millions} million rows`,
    unit: 'MB',
    limit: 200,
    runs: 1,
    measure() {
      const { start, line, end } = layouts[format];
      const input = scratchFile('in');
      const block = Buffer.from(linesOf(inOneZone(million / 100), line));
      for (const part of [start, ...Array(100 * millions).fill(block), end])
        fs.appendFileSync(input, part);
      const report =
        'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
      return (
        (Number(
          pipe(
            process.execPath,
            ['--import', report, main, 'convert', '--to', 'utm', '-q'],
            input,
            `${input}.out`,
          ),
        ) *
          1024) /
        1e6
      );
    },
  };
}

const haveProj = spawnSync('cs2cs').error === undefined;

export const etl: Suite = {
  tasks: [
    {
      name: 'convert --to utm, 1 million rows',
      data: () => inOneZone(million),
      contenders: {
        command: filter(process.execPath, [main, 'convert', '--to', 'utm'], 'lat,lon\n', ','),
        ...(haveProj && {
          cs2cs: filter('cs2cs', ['-f', '%.3f', 'EPSG:4326', 'EPSG:32632'], '', ' '),
        }),
        GeoConvert: filter(
          join(root, 'build/cmake/Release/GeoConvert'),
          ['-u', '-p', '3'],
          '',
          ' ',
        ),
      },
      ratios: [
        ...(haveProj ? [ratio('command', 'cs2cs', 2, 8)] : []),
        ratio('command', 'GeoConvert'),
      ],
    },
  ],
  gauges: (['CSV', 'GeoJSON'] as const).flatMap((format) => [
    peakMemory(format, 1),
    peakMemory(format, 10),
  ]),
};

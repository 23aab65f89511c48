// What a server meets: short batches, options, clients that leave, and a load of requests.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { geometry, mgrs, SphericalHarmonic, utm } from 'geographiclib-native';
import { points, rows, uniform } from '../data';
import { load, pointsInRequest } from '../load';
import { type Data, eachRow, type Gauge, type Pass, ratio, type Suite } from '../task';

type Points = Record<'lat' | 'lon', Float64Array | number[]>;

/** A contender that makes one call for each `size` rows. */
function inBatches(
  size: number,
  prepare: (first: Points) => (columns: Points) => unknown,
  copy: (values: Float64Array) => Points['lat'] = (values) => values.slice(),
): (data: Data) => Pass {
  return ({ lat, lon }) => {
    // Few enough to stay in the cache, as a request that has just been parsed is.
    const batches = Array.from({ length: 100 }, (_, i) => ({
      lat: copy(lat.subarray(i * size, (i + 1) * size)),
      lon: copy(lon.subarray(i * size, (i + 1) * size)),
    }));
    const call = prepare(batches[0]);
    return () => {
      let last: unknown;
      for (let i = 0; i < rows / size; i++) last = call(batches[i % batches.length]);
      return last;
    };
  };
}

function utmWithOut(first: Points): (columns: Points) => unknown {
  const options = { out: utm.forwardBatch(first) };
  return (columns) => utm.forwardBatch(columns, options);
}

function withOptions(options: object): (data: Data) => Pass {
  return eachRow(
    ({ lat, lon }) =>
      (i) =>
        utm.forward(lat[i], lon[i], options).easting,
  );
}

/** An operation is tuned to the options of its first call, so these take the general path. */
function afterOtherOptions(options: object): (data: Data) => Pass {
  return (data) => {
    utm.forward(0, 0, { extended: true });
    return withOptions(options)(data);
  };
}

/** `prepare` is not measured. */
function abortTime(name: string, prepare: () => (signal: AbortSignal) => Promise<unknown>): Gauge {
  return {
    name: `time to abort, ${name}`,
    unit: 'ms',
    limit: 50,
    runs: 3,
    async measure() {
      const controller = new AbortController();
      const job = prepare()(controller.signal).then(
        () => Promise.reject(new Error('the job ended before its abort')),
        (error) => (error.name === 'AbortError' ? performance.now() : Promise.reject(error)),
      );
      // From when the abort is due, so that a job that blocks the timer is charged for that.
      const due = performance.now() + 100;
      await setTimeout(100);
      controller.abort();
      return (await job) - due;
    },
  };
}

/** Missing rows come first, which makes slices long. */
function slowRows(): (signal: AbortSignal) => Promise<unknown> {
  const degree = 700;
  const terms = ((degree + 1) * (degree + 2)) / 2;
  const [C, S] = [terms, terms - degree - 1].map((count) => uniform(-1, 1, 1, count));
  const { evaluateAsync } = new SphericalHarmonic({ degree, C, S });
  const x = new Float64Array(300_000).fill(NaN).fill(1, 200_000);
  return (signal) => evaluateAsync({ x, y: 0, z: 0.1 }, { signal, engine: 'reference' });
}

/** Each long edge that is straight on the map is measured in many pieces. */
function slowShapes(): (signal: AbortSignal) => Promise<unknown> {
  const shapes = new Array(100_000).fill('POLYGON((0 0,9e4 0,9e4 9e4,0 9e4,0 0))');
  return (signal) =>
    geometry.areaAsync({ geometry: shapes }, { signal, crs: 3857, edges: 'straight' });
}

function underLoad(name: string, library: string): Gauge[] {
  const title = `examples/server.mjs on ${name}, ${pointsInRequest} points a request`;
  return [
    {
      name: `${title}: throughput`,
      unit: 'requests a second',
      runs: 1,
      measure: async () => (await load(library)).perSecond,
    },
    {
      name: `${title}: 99th percentile`,
      unit: 'ms',
      runs: 1,
      measure: async () => (await load(library)).p99,
    },
  ];
}

export const server: Suite = {
  oneInstructionSet: true,
  tasks: [
    {
      name: 'utm.forward in short batches',
      data: points,
      rounds: 2,
      contenders: {
        scalar: eachRow(
          ({ lat, lon }) =>
            (i) =>
              utm.forward(lat[i], lon[i]).easting,
        ),
        '10 rows': inBatches(10, utmWithOut),
        '10 rows, plain arrays': inBatches(10, utmWithOut, (values) => [...values]),
        '10 rows, without out': inBatches(10, () => utm.forwardBatch),
        '100 rows, without out': inBatches(100, () => utm.forwardBatch),
      },
      ratios: [
        ratio('10 rows', 'scalar', 0.7, 1.5),
        ratio('10 rows, plain arrays', 'scalar', 0.7, 1.5),
        // V8 alone takes about as long to make four typed arrays as ten scalar calls do.
        ratio('10 rows, without out', 'scalar', undefined, 1.5),
        ratio('100 rows, without out', 'scalar', 0.7, 1.5),
      ],
    },
    {
      name: 'mgrs.forward in short batches',
      data: points,
      rounds: 2,
      contenders: {
        scalar: eachRow(
          ({ lat, lon }) =>
            (i) =>
              mgrs.forward(lat[i], lon[i]).length,
        ),
        '10 rows, without out': inBatches(10, () => mgrs.forwardBatch),
      },
      ratios: [ratio('10 rows, without out', 'scalar', 0.7, 1.5)],
    },
    {
      name: 'utm.forward with options',
      data: () => ({ lat: uniform(0, 55, 1), lon: uniform(6, 12, 2) }),
      contenders: {
        none: eachRow(
          ({ lat, lon }) =>
            (i) =>
              utm.forward(lat[i], lon[i]).easting,
        ),
        zone: withOptions({ zone: 32 }),
        outputs: withOptions({ outputs: ['easting', 'northing'] }),
        'zone, after other options': afterOtherOptions({ zone: 32 }),
      },
      ratios: [
        ratio('zone', 'none', 0.85, 1),
        ratio('outputs', 'none', 0.85, 1),
        ratio('zone, after other options', 'none'),
      ],
    },
  ],
  gauges: [
    abortTime('rows that turn slow', slowRows),
    abortTime('geometry', slowShapes),
    ...underLoad('this package', 'geographiclib-native'),
    ...underLoad('proj4 and mgrs', pathToFileURL(join(__dirname, '..', 'rival-library.js')).href),
  ],
};

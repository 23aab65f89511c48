import { setTimeout } from 'node:timers/promises';
import { geodesic, NearestNeighbor, Polyline } from 'geographiclib-native';
import { points, uniform } from '../data';
import {
  againstReference,
  batch,
  type Data,
  type Gauge,
  ratio,
  type Suite,
  type Task,
} from '../task';

type Points = { lat: Float64Array; lon: Float64Array };
type Index = typeof NearestNeighbor | typeof Polyline;
type Searchable = { nearestBatch(queries: Points, options: { threads: number }): unknown };

const million = 1_000_000;
const segmentRows = 4000;
const oneThread = { threads: 1 };

/** Columns `lat${name}` and `lon${name}`, with the points of a row within `size` metres of a centre. */
function scatter(names: string[], size: number): Data {
  const { lat, lon } = points(-90, 90, 1, segmentRows);
  const columns: Data = {};
  for (const [i, name] of names.entries()) {
    const { lat2, lon2 } = geodesic.directBatch({
      lat1: lat,
      lon1: lon,
      azimuth1: uniform(0, 360, 10 + i, segmentRows),
      distance: uniform(0, size, 20 + i, segmentRows),
    });
    Object.assign(columns, { [`lat${name}`]: lat2, [`lon${name}`]: lon2 });
  }
  return columns;
}

function onSegments(name: 'nearestOnSegment' | 'intersect', kilometres: number): Task {
  const ends = name === 'intersect' ? ['1', '2', '3', '4'] : ['', '1', '2'];
  return againstReference(
    `geodesic.${name}, within ${kilometres.toLocaleString('en')} km`,
    [10, 25],
    () => scatter(ends, kilometres * 1e3),
    geodesic[`${name}Batch`],
  );
}

function city(count = million): Points {
  return { lat: uniform(48.7, 48.9, 1, count), lon: uniform(2.2, 2.5, 2, count) };
}

/** Steps of about 10 m, on a heading that wanders. */
function track(count = million): Points {
  const [lat, lon] = [new Float64Array(count), new Float64Array(count)];
  let [heading, north, east] = [0, 48.8, 2.3];
  for (const [i, turn] of uniform(-0.5, 0.5, 3, count).entries()) {
    heading += turn;
    lat[i] = north += 1e-4 * Math.cos(heading);
    lon[i] = east += 1.5e-4 * Math.sin(heading);
  }
  return { lat, lon };
}

function repeated({ lat, lon }: Points): Points {
  const fill = (column: Float64Array) =>
    new Float64Array(million).map((_, i) => column[i % column.length]);
  return { lat: fill(lat), lon: fill(lon) };
}

const sets: [name: string, type: Index, make: () => Points][] = [
  ['NearestNeighbor, a million points in a city', NearestNeighbor, city],
  ['NearestNeighbor, 100 points repeated to a million', NearestNeighbor, () => repeated(city(100))],
  ['Polyline, a track of a million vertices', Polyline, track],
  ['Polyline, 1,000 laps of 1,000 vertices', Polyline, () => repeated(track(1000))],
];

/** Measures every point or segment with its kernel. */
function bruteForce(type: Index, { lat, lon }: Points, from: Data): () => unknown {
  const options = { ...oneThread, outputs: ['distance'] as const };
  const [lat1, lon1, lat2, lon2] = [lat.slice(0, -1), lon.slice(0, -1), lat.slice(1), lon.slice(1)];
  const query = { lat: from.lat[0], lon: from.lon[0] };
  const pairs = { lat1: query.lat, lon1: query.lon, lat2: lat, lon2: lon };
  const measure =
    type === Polyline
      ? batch(geodesic.nearestOnSegmentBatch, () => ({ ...query, lat1, lon1, lat2, lon2 }), options)
      : batch(geodesic.inverseBatch, () => pairs, options);
  return Object.assign(measure(from), { rows: 1, passes: 2 });
}

function fromAfar([name, type, make]: (typeof sets)[number]): Task {
  return {
    name: `${name}, from the other hemisphere`,
    data: () => points(-90, 0, 7, 1000),
    contenders: {
      index: (queries) => {
        const index: Searchable = new type(make());
        return () => index.nearestBatch(queries as Points, oneThread);
      },
      'brute force': (queries) => bruteForce(type, make(), queries),
    },
    ratios: [ratio('index', 'brute force', 50)],
    rounds: 1,
  };
}

function nearby([name, type, make]: (typeof sets)[number]): Gauge {
  const count = 10_000;
  return {
    name: `${name}, a query within 100 m`,
    unit: 'µs',
    limit: 20,
    runs: 1,
    measure() {
      const set = make();
      const index: Searchable = new type(set);
      const chosen = uniform(0, million, 4, count).map(Math.floor);
      const queries = {
        lat: uniform(-6e-4, 6e-4, 5, count).map((shift, i) => set.lat[chosen[i]] + shift),
        lon: uniform(-9e-4, 9e-4, 6, count).map((shift, i) => set.lon[chosen[i]] + shift),
      };
      const times = [1, 2, 3].map(() => {
        const start = performance.now();
        index.nearestBatch(queries, oneThread);
        return performance.now() - start;
      });
      return (Math.min(...times) * 1e3) / count;
    },
  };
}

const cancelling: Gauge = {
  name: 'Cancelling buildAsync of a million points',
  unit: 'ms',
  limit: 50,
  runs: 3,
  async measure() {
    const controller = new AbortController();
    const building = Polyline.buildAsync(track(), { signal: controller.signal });
    await setTimeout(100);
    const start = performance.now();
    controller.abort();
    return building.then(
      () => NaN,
      () => performance.now() - start,
    );
  },
};

export const searches: Suite = {
  tasks: [
    ...[10, 20_000].flatMap((kilometres) => [
      onSegments('nearestOnSegment', kilometres),
      onSegments('intersect', kilometres),
    ]),
    ...sets.map(fromAfar),
  ],
  gauges: [...sets.map(nearby), cancelling],
};

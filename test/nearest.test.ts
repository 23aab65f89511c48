import { Geodesic, geodesic, NearestNeighbor, Polyline } from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import {
  degree,
  expectNear,
  expectSameColumn,
  globe,
  groundError,
  uniform,
} from './support/accuracy';
import { engines, everyWay, withCode } from './support/forms';

const micrometre = 1e-6;
const ends = (lat1, lon1, lat2, lon2) => ({ lat1, lon1, lat2, lon2 });
const segments = (first, [lat3, lon3, lat4, lon4]) => ({
  ...ends(...first),
  lat3,
  lon3,
  lat4,
  lon4,
});

describe.each(everyWay)('%s', (_, run) => {
  const nearest = (lat, lon, segment, options) =>
    run(geodesic, 'nearestOnSegment', { lat, lon, ...ends(...segment) }, options);

  test('the nearest point may be an end, inside, or the only point', async () => {
    expectNear(
      await nearest(-88, -45, [88, 25, -70, 25]),
      { lat: -70, lon: 25, distance: 2166358.576 },
      5e-4,
    );
    expectNear(await nearest(1, 5, [0, 0, 0, 10]), { lat: 0, lon: 5 }, 1e-12);
    expectNear(await nearest(0, 5, [0, 0, 0, 10]), { lat: 0, lon: 5, distance: 0 }, 1e-8);
    expectNear(await nearest(0, 0, [0, 0, 0, 10]), { lat: 0, lon: 0, distance: 0 }, 1e-8);
    expectNear(await nearest(1, 5, [2, 3, 2, 3]), { lat: 2, lon: 3 }, 0);
    expectNear(
      await nearest(1, -50, [0, 0, 0, 10], { unbounded: true }),
      { lat: 0, lon: -50 },
      1e-12,
    );
    const road = new Polyline({ lat: [0, 0, 10], lon: [0, 10, 10] });
    expectNear(
      await run(road, 'nearest', { lat: 12, lon: 11 }, { outputs: ['lat', 'along', 'segment'] }),
      { lat: 10, along: road.length, segment: 1 },
      1e-9,
    );
  });

  test.each([
    ['cross', [0, 170, 0, -170], [-5, 180, 5, 180], [0, 180]],
    ['touch', [0, 0, 0, 10], [0, 5, 5, 7], [0, 5]],
    ['share an end', [10, 10, 20, 20], [20, 20, 30, 10], [20, 20]],
    ['overlap', [0, 0, 0, 10], [0, 5, 0, 20], [0, 10]],
    ['meet at a pole', [80, 0, 80, 180], [80, 90, 80, -90], [90, 0]],
    ['are a point on a line', [0, 5, 0, 5], [0, 0, 0, 10], [0, 5]],
    ['are in line but apart', [0, 0, 0, 10], [0, 11, 0, 20]],
    ['just miss', [0, 0, 0, 10], [1e-10, 5, 5, 5]],
    ['cross only at the antipode', [0, 0, 0, 10], [-5, -175, 5, -175]],
  ])('segments that %s', async (_name, first, second, point) => {
    const { intersects, lat, lon } = await run(geodesic, 'intersect', segments(first, second));
    expect(intersects).toBe(point !== undefined);
    if (point) expect(groundError(...point, lat, lon)).toBeLessThan(micrometre);
    else expect([lat, lon]).toEqual([NaN, NaN]);
  });
});

/** The roots of `f` along a line, by nothing cleverer than a scan and bisection. */
function roots(line, f) {
  const found = [];
  const sign = (fraction) => f(line.fractionPosition(fraction, { engine: 'reference' })) > 0;
  for (let i = 0; i < 100; i++) {
    let [low, high] = [i / 100, (i + 1) / 100];
    const before = sign(low);
    if (before === sign(high)) continue;
    for (let k = 0; k < 50; k++) {
      if (sign((low + high) / 2) === before) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    found.push(line.fractionPosition(low));
  }
  return found;
}

/** Points within `size` metres of a common centre. */
function cluster(count, size, seed) {
  const { lat, lon } = globe(1, seed);
  const { lat2, lon2 } = geodesic.directBatch({
    lat1: lat[0],
    lon1: lon[0],
    azimuth1: uniform(count, 0, 360, seed + 7),
    distance: uniform(count, 0, size, seed + 9),
  });
  return [...lat2].flatMap((value, i) => [value, lon2[i]]);
}

describe.each([10, 1e4, 1e6, 2e7])('against brute force, within %d m', (size) => {
  test('the nearest point', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const [lat, lon, ...segment] = cluster(3, size, seed);
      const line = geodesic.lineBetween(...segment);
      const sight = (p) => geodesic.inverse(p.lat2, p.lon2, lat, lon);
      const candidates = [
        ...roots(line, (p) => Math.cos((sight(p).azimuth1 - p.azimuth2) * degree)),
        line.position(0),
        line.position(line.length),
      ];
      const best = candidates.reduce((a, b) => (sight(b).distance < sight(a).distance ? b : a));
      const foot = geodesic.nearestOnSegment(lat, lon, ...segment);
      expect(Math.abs(foot.distance - sight(best).distance)).toBeLessThan(micrometre);
      expect(groundError(foot.lat, foot.lon, best.lat2, best.lon2)).toBeLessThan(micrometre);
    }
  });

  test('intersections', () => {
    let crossings = 0;
    for (let seed = 1; seed <= 150; seed++) {
      const points = cluster(4, size, seed);
      const [first, second] = [points.slice(0, 4), points.slice(4)];
      const other = geodesic.lineBetween(...second);
      const sight = (p) => geodesic.inverse(other.lat1, other.lon1, p.lat2, p.lon2);
      const turn = (p) => (sight(p).azimuth1 - other.azimuth1) * degree;
      const [expected] = roots(geodesic.lineBetween(...first), (p) => Math.sin(turn(p))).filter(
        (p) => Math.cos(turn(p)) > 1 - 1e-9 && sight(p).distance <= other.length,
      );
      const { intersects, lat, lon } = geodesic.intersect(...points);
      expect(intersects).toBe(expected !== undefined);
      if (expected)
        expect(groundError(lat, lon, expected.lat2, expected.lon2)).toBeLessThan(micrometre);
      if (expected) crossings++;
    }
    expect(crossings).toBeGreaterThan(10);
  });

  test('a polyline is its nearest segment', () => {
    const points = cluster(60, size, 3);
    const [lat, lon] = [0, 1].map((k) => points.filter((_, i) => i % 2 === k));
    const road = new Polyline({ lat: lat.slice(0, 30), lon: lon.slice(0, 30) });
    const all = ends(lat.slice(0, 29), lon.slice(0, 29), lat.slice(1, 30), lon.slice(1, 30));
    const expected = lat.map((_, i) =>
      Math.min(...geodesic.nearestOnSegmentBatch({ lat: lat[i], lon: lon[i], ...all }).distance),
    );
    expectSameColumn(road.nearestBatch({ lat, lon }).distance, expected);
  });
});

test('the nearest point from the pole of the great circle, where the distance hardly varies', () => {
  const line = geodesic.lineBetween(-60, 0, 70, 60);
  const middle = line.fractionPosition(0.4);
  for (const distance of uniform(30, 0.997e7, 1.004e7)) {
    const { lat2: lat, lon2: lon } = geodesic.direct(
      middle.lat2,
      middle.lon2,
      middle.azimuth2 + 90,
      distance,
    );
    const scan = line.waypoints({ count: 5000 });
    const least = Math.min(...geodesic.inverseBatch(ends(lat, lon, scan.lat, scan.lon)).distance);
    expect(geodesic.nearestOnSegment(lat, lon, -60, 0, 70, 60).distance).toBeLessThanOrEqual(
      least + micrometre,
    );
  }
});

describe.each([{}, { ellipsoid: { a: 6e6, f: 0.3 } }, { ellipsoid: { a: 6e6, f: -0.015 } }])(
  'nearest neighbours on %j',
  (options) => {
    const scattered = globe(300);
    // A grid has ties, and both poles many times over.
    const grid = Array.from({ length: 13 * 12 }, (_, i) => [
      15 * (i % 13) - 90,
      30 * Math.floor(i / 13),
    ]);
    const points = {
      lat: [...scattered.lat, null, ...grid.map((p) => p[0])],
      lon: [...scattered.lon, 0, ...grid.map((p) => p[1])],
    };
    const queries = {
      lat: [...globe(60, 5).lat, 90, 0, 45, NaN],
      lon: [...globe(60, 5).lon, 0, 15, 30, 0],
    };
    const set = new NearestNeighbor(points, options);

    test.each(engines)('equal brute force with the %s engine', async (engine) => {
      const ranked = queries.lat.map((lat, i) => {
        const { distance } = new Geodesic(options).inverseBatch(
          ends(lat, queries.lon[i], points.lat, points.lon),
          { engine, outputs: ['distance'] },
        );
        return [...distance.entries()].filter(([, d]) => d >= 0).sort((a, b) => a[1] - b[1]);
      });
      const expected = (choose) => {
        const lists = ranked.map(choose);
        let total = 0;
        return {
          offsets: Int32Array.from([[], ...lists], (list) => (total += list.length)),
          index: Int32Array.from(lists.flat(), ([i]) => i),
          distance: Float64Array.from(lists.flat(), ([, d]) => d),
        };
      };
      for (const k of [1, 7, 1000])
        expect(set.nearestBatch(queries, { k, engine, threads: 3 })).toEqual(
          expected((list) => list.slice(0, k)),
        );
      const near = (list) => list.filter(([, d]) => d <= 1e6);
      expect(await set.nearestAsync(queries, { k: 3, maxDistance: 1e6, engine })).toEqual(
        expected((list) => near(list).slice(0, 3)),
      );
      expect(await set.withinAsync({ ...queries, radius: 1e6 }, { engine })).toEqual(
        expected(near),
      );
      expect([...set.within(45, 30, 1e6, { engine }).index]).toEqual(
        near(ranked[62]).map(([i]) => i),
      );
    });
  },
);

test('many searches at once keep their order, and bad input is named', async () => {
  const points = globe(20_000);
  const set = new NearestNeighbor(points);
  for (const { index } of await Promise.all(
    [1, 2, 4].map((threads) => set.nearestAsync(points, { threads })),
  )) {
    expectSameColumn(index, [...points.lat.keys()]);
  }
  expect(new NearestNeighbor({ lat: [], lon: [] }).nearest(0, 0).index.length).toBe(0);
  expect(() => new NearestNeighbor({ lat: [0, 91], lon: 0 })).toThrow(
    withCode('LATITUDE_OUT_OF_RANGE', /point 1/),
  );
  expect(() => set.nearest(0, 0, { k: 0 })).toThrow(withCode('OUT_OF_RANGE', /k must/));
  expect(() => set.within(0, 0, -1)).toThrow(
    withCode('OUT_OF_RANGE', /^radius must be at least 0/),
  );
  expect(() => set.nearest([0], [0])).toThrow(TypeError);
  expect(() => new Polyline({ lat: [0, null], lon: 0 })).toThrow(/point 1 is missing/);
});

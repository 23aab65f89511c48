import fc from 'fast-check';
import { Geodesic, geodesic } from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import {
  angleBetween,
  between,
  degree,
  expectSameColumn,
  expectWithin,
  globe,
  groundError,
  manyOf,
  multiplesOf,
  nanometre,
  near,
  uniform,
} from '../support/accuracy';
import { bothEngines, expectSameInEveryForm, toColumns } from '../support/forms';
import { table, testWithShared } from '../support/shared';

const extras = ['reducedLength', 'scale12', 'scale21', 'area'];
const inverseOutputs = ['distance', 'azimuth1', 'azimuth2', 'arc', ...extras];
const directOutputs = ['lat2', 'lon2', 'azimuth2', ...extras];
const radius = 6.4e6;

testWithShared(
  'GeodTest-short.dat is met within 15 nm',
  'data/geodesic/GeodTest-short.dat',
  (text) => {
    const rows = table(text);
    expect(rows.length).toBe(10_000);
    const [lat1, lon1, azimuth1, lat2, lon2, azimuth2, distance, arc, m12, area] = rows[0].map(
      (_, k) => rows.map((row) => row[k]),
    );
    const check = (what, error) => expectWithin(15 * nanometre, rows.length, error, what);
    const inverses = bothEngines(
      geodesic.inverseBatch,
      { lat1, lon1, lat2, lon2 },
      { outputs: inverseOutputs },
    );
    const plain = geodesic.inverseBatch({ lat1, lon1, lat2, lon2 });
    for (const r of [...inverses, plain]) {
      check('distance', (i) => Math.abs(r.distance[i] - distance[i]));
      check(
        'azimuth',
        (i) =>
          Math.max(
            angleBetween(r.azimuth1[i], azimuth1[i]),
            angleBetween(r.azimuth2[i], azimuth2[i]),
          ) *
          degree *
          m12[i],
      );
    }
    const start = { lat1, lon1, azimuth1, distance, arc };
    const directs = bothEngines(geodesic.directBatch, start, { outputs: directOutputs });
    for (const r of [
      ...directs,
      geodesic.directBatch(start),
      ...bothEngines(geodesic.arcDirectBatch, start),
    ]) {
      check('position', (i) => groundError(lat2[i], lon2[i], r.lat2[i], r.lon2[i]));
    }

    // The area's own sensitivity spans ten decades, so compare worst cases among rows that are alike.
    const sensitivity = (i) =>
      Math.round(
        Math.log10(Math.cos(lat2[i] * degree) * (arc[i] > 90 ? m12[i] / radius + 1e-9 : 1)),
      );
    for (const results of [inverses, directs]) {
      const [fast, library] = results.map((r) => {
        const worst = {};
        for (const i of rows.keys())
          worst[sensitivity(i)] = Math.max(
            worst[sensitivity(i)] ?? 0,
            Math.abs(r.area[i] - area[i]),
          );
        return worst;
      });
      // The largest areas are doubles that lie 1/64 m² apart, and each has three roundings.
      for (const key in library)
        expect(fast[key], `class ${key}`).toBeLessThanOrEqual(library[key] + 3 / 64);
    }
  },
);

function compare(form, columns, options, errors) {
  const [fast, exact] = bothEngines(form, columns, options);
  expectSameColumn(fast.status, exact.status, 'status');
  const difference = (name, i) =>
    name.startsWith('azimuth')
      ? angleBetween(fast[name][i], exact[name][i]) * degree
      : Math.abs(fast[name][i] - exact[name][i]);
  for (const [name, metres] of Object.entries(errors)) {
    const same = (i) => Number.isNaN(exact.area[i]) && Number.isNaN(fast[name][i]);
    expectWithin(
      20 * nanometre,
      exact.status.length,
      (i) => (same(i) ? 0 : metres(difference(name, i), exact, i, fast)),
      name,
    );
  }
}

const cosine = (lat) => Math.cos(lat * degree);

/** Each output's difference from the library, as the metres on the ground that would cause it. */
function expectInverse(solver, columns) {
  const leverage = (r, i) => Math.min(Math.abs(r.reducedLength[i]) / radius, 1);
  const antipodal = (r, i) => (r.arc[i] > 90 ? leverage(r, i) : 1);
  const turned = (error, r, i) => error * Math.abs(r.reducedLength[i]);
  const scale = (error, r, i) => error * radius * antipodal(r, i);
  compare(
    solver.inverseBatch,
    columns,
    { outputs: inverseOutputs },
    {
      distance: (error) => error,
      azimuth1: turned,
      azimuth2: turned,
      arc: (error, r, i) => error * degree * radius * antipodal(r, i),
      reducedLength: (error, r, i) => error * antipodal(r, i),
      scale12: scale,
      scale21: scale,
      area: (error, r, i) =>
        (error / radius) *
        antipodal(r, i) *
        Math.min(cosine(columns.lat1[i]), cosine(columns.lat2[i])),
    },
  );
}

function expectDirect(form, columns, unroll) {
  compare(
    form,
    columns,
    { outputs: directOutputs, unroll },
    {
      lat2: (_, r, i, fast) => groundError(r.lat2[i], r.lon2[i], fast.lat2[i], fast.lon2[i]),
      lon2: (error) => (unroll && error > 1 ? error : 0),
      azimuth2: (error, r, i) => error * radius * cosine(r.lat2[i]),
      reducedLength: (error) => error,
      scale12: (error) => error * radius,
      scale21: (error) => error * radius,
      area: (error, r, i) =>
        (error / radius) * Math.min(cosine(columns.lat1[i]), cosine(r.lat2[i])),
    },
  );
}

const latitude = fc.oneof(
  between(-90, 90),
  between(-90, 90),
  near(fc.constantFrom(-90, 0, -0, 45, 90)),
  fc.constant(NaN),
);
const angle = fc.oneof(
  between(-180, 180),
  near(multiplesOf(90, 360)),
  fc.constantFrom(-0, 1e12, Infinity),
);
const offset = fc
  .tuple(between(-1, 1), fc.integer({ min: 0, max: 14 }))
  .map(([x, digits]) => (digits === 14 ? 0 : x * 10 ** -digits));
const pair = fc.oneof(
  fc.record({ lat1: latitude, lon1: angle, lat2: latitude, lon2: angle }),
  fc.tuple(latitude, angle, offset, offset, fc.boolean()).map(([lat1, lon1, dy, dx, far]) => ({
    lat1,
    lon1,
    lat2: (far ? -lat1 : lat1) + dy,
    lon2: lon1 + dx + (far ? 180 : 0),
  })),
);
const ray = fc.record({
  lat1: latitude,
  lon1: angle,
  azimuth1: angle,
  distance: fc.oneof(between(-2e7, 2e7), offset, fc.constant(1e9)),
});

describe.each([
  ['WGS84', geodesic],
  ['a sphere', new Geodesic({ ellipsoid: { a: 6371000, f: 0 } })],
  ['the flattest that kernels take', new Geodesic({ ellipsoid: { a: 6378137, f: 1 / 250 } })],
])('agreement with the library on %s', (_, solver) => {
  const [from, to] = [globe(40_000), globe(40_000, 2)];
  const start = { lat1: from.lat, lon1: from.lon, azimuth1: to.lon };

  test('over the globe', () => {
    expectInverse(solver, { ...start, lat2: to.lat, lon2: to.lon });
    const distance = uniform(40_000, -3, 7.3, 5).map((power) => 10 ** power);
    expectInverse(solver, { ...start, ...solver.directBatch({ ...start, distance }) });
    for (const unroll of [false, true]) {
      expectDirect(
        solver.directBatch,
        { ...start, distance: uniform(40_000, -2e7, 2e7, 3) },
        unroll,
      );
      expectDirect(solver.arcDirectBatch, { ...start, arc: uniform(40_000, -180, 180, 3) }, unroll);
    }
  });

  test('for short, polar, meridional and antipodal pairs', () =>
    fc.assert(
      fc.asyncProperty(manyOf(pair), async (rows) => {
        expectInverse(solver, toColumns(rows));
        await expectSameInEveryForm(solver, 'inverse', rows, { outputs: inverseOutputs });
      }),
      { numRuns: 60 },
    ));

  test('for rays along meridians and the equator, and from the poles', () =>
    fc.assert(
      fc.asyncProperty(manyOf(ray), fc.boolean(), async (rows, unroll) => {
        const bounded = rows.map((row) => ({
          ...row,
          lon1: unroll && row.lon1 === 1e12 ? 0 : row.lon1,
        }));
        expectDirect(solver.directBatch, toColumns(bounded), unroll);
        await expectSameInEveryForm(solver, 'direct', bounded, { outputs: directOutputs, unroll });
      }),
      { numRuns: 60 },
    ));
});

test('rings agree with the library, however small', () => {
  const centers = globe(2000, 7);
  const size = 6;
  const count = 2000 * size;
  const spread = (column) =>
    Float64Array.from({ length: count }, (_, i) => column[Math.floor(i / size)]);
  const distance = spread(uniform(2000, -1, 6.8).map((power) => 10 ** power));
  const { lat2, lon2 } = geodesic.directBatch({
    lat1: spread(centers.lat),
    lon1: spread(centers.lon),
    azimuth1: uniform(count, 0, 50, 9).map((x, i) => x + 60 * i),
    distance,
  });
  const offsets = Int32Array.from({ length: 2001 }, (_, i) => i * size);
  const [fast, exact] = bothEngines(geodesic.polygonBatch, { lat: lat2, lon: lon2, offsets });
  expectWithin(size * 20 * nanometre, 2000, (i) =>
    Math.abs(fast.perimeter[i] - exact.perimeter[i]),
  );
  // The library's stated bounds for WGS84, by perimeter. Each of the two results may be that far out.
  const bound = (perimeter) =>
    perimeter < 1e4 ? 0.0013 : perimeter < 1e5 ? 0.007 : perimeter < 1e6 ? 0.07 : 0.11;
  expectWithin(2, 2000, (i) => Math.abs(fast.area[i] - exact.area[i]) / bound(exact.perimeter[i]));
});

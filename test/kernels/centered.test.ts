import fc from 'fast-check';
import { CassiniSoldner, Gnomonic } from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import {
  angleBetween,
  between,
  degree,
  expectSameColumn,
  expectWithin,
  globe,
  groundError,
  multiplesOf,
  nanometre,
  near,
  uniform,
} from '../support/accuracy';
import { bothEngines, expectSameInEveryForm } from '../support/forms';

const radius = 6378137;
const bound = 20 * nanometre;
const edges = fc.sample(
  fc.record({
    lat: fc.oneof(between(-90, 90), near(multiplesOf(45, 90)), fc.constantFrom(NaN, -0)),
    lon: fc.oneof(between(-180, 180), near(multiplesOf(90, 360)), fc.constantFrom(-0, 1e12)),
  }),
  1000,
);
const points = {
  lat: [...globe(5000).lat, ...edges.map((p) => p.lat)],
  lon: [...globe(5000).lon, ...edges.map((p) => p.lon)],
};
const count = points.lat.length;
const distortion = ['azimuth', 'reciprocalScale'];

/** `errors` are in metres on the ground. */
function compare([fast, exact], errors) {
  expectSameColumn(fast.status, exact.status, 'status');
  const missing = (i) => Number.isNaN(fast.azimuth[i]) && Number.isNaN(exact.azimuth[i]);
  for (const [what, error] of Object.entries(errors))
    expectWithin(bound, count, (i) => (missing(i) ? 0 : error(fast, exact, i)), what);
}

const centres = [
  {},
  { lat0: 45, lon0: 90 },
  { lat0: 90 },
  { lat0: -90, lon0: 30 },
  { lat0: -20, lon0: 179, falseEasting: 4e5, unit: 'ft', ellipsoid: { a: radius, f: 1 / 250 } },
  { lat0: 60, ellipsoid: { a: radius, f: 0 } },
  { lat0: 60, ellipsoid: { a: radius, f: -1 / 250 } },
];
const eachRow = {
  lat0: globe(count, 4).lat.map((lat, i) => (i % 7 ? lat : Math.sign(lat) * 90)),
  lon0: globe(count, 4).lon,
};

describe.each([Gnomonic, CassiniSoldner].map((Class) => [Class.name, Class]))('%s', (_, Class) => {
  function expectAgreement(options, perRow = {}) {
    const projection = new Class(options);
    const unit = options.unit ? 0.3048 : 1;
    const onMap = (r, i) => [(r.x[i] - (options.falseEasting ?? 0)) * unit, r.y[i] * unit];
    const grid = bothEngines(
      projection.forwardBatch,
      { ...points, ...perRow },
      { outputs: ['x', 'y', ...distortion] },
    );

    function groundGap(f, r, i) {
      const [dx, dy] = [(f.x[i] - r.x[i]) * unit, (f.y[i] - r.y[i]) * unit];
      const k = r.reciprocalScale[i];
      if (Class === CassiniSoldner) return Math.hypot(dx, dy * k);
      const bearing = Math.atan2(...onMap(r, i));
      const [sin, cos] = [Math.sin(bearing), Math.cos(bearing)];
      return Math.hypot((dx * sin + dy * cos) * k * k, (dx * cos - dy * sin) * k);
    }
    // An azimuth turns quickly near a pole, and near where the projection's geodesics meet.
    function lever(i) {
      const k = grid[1].reciprocalScale[i];
      const spread = Class === Gnomonic ? Math.hypot(...onMap(grid[1], i)) * k : radius * k;
      return Math.min(Math.abs(spread), radius * Math.cos(points.lat[i] * degree));
    }
    const shared = {
      azimuth: (f, r, i) => angleBetween(f.azimuth[i], r.azimuth[i]) * degree * lever(i),
      scale: (f, r, i) => Math.abs(f.reciprocalScale[i] - r.reciprocalScale[i]) * radius,
    };
    compare(grid, { xy: groundGap, ...shared });

    const back = bothEngines(
      projection.reverseBatch,
      { x: grid[1].x, y: grid[1].y, ...perRow },
      { outputs: ['lat', 'lon', ...distortion] },
    );
    const position = (f, r, i) => groundError(r.lat[i], r.lon[i], f.lat[i], f.lon[i]);
    compare(back, { position, ...shared });
  }

  test.each(centres)('agrees with the library within 20 nm on the ground, %j', (options) => {
    expectAgreement(options);
  });

  test('so it does with a centre for each row', () => expectAgreement({}, eachRow));

  test('refuses the same points of the plane as the library', () => {
    const plane = { x: uniform(3000, -3e7, 3e7), y: uniform(3000, -3e7, 3e7, 2) };
    const [fast, exact] = bothEngines(new Class({ lat0: 30 }).reverseBatch, plane);
    expectSameColumn(fast.status, exact.status);
  });

  // The library's Cassini-Soldner leaves round-off in y there, which depends on the C library.
  test("the centre is the library's origin, to the bit", () => {
    for (let lat0 = -89; lat0 < 90; lat0++) {
      const { forward } = new Class({ lat0, lon0: 2 });
      const y = Class === Gnomonic ? 0 : forward(lat0, 2, { engine: 'reference' }).y;
      expect(forward(lat0, 2)).toEqual({ x: 0, y });
    }
  });

  test.each([45, 90])('has the same bits in every form, with lat0 %d', async (lat0) => {
    const projection = new Class({ lat0 });
    const grid = await expectSameInEveryForm(projection, 'forward', edges.slice(0, 70), {
      outputs: ['x', 'y', ...distortion],
    });
    const plane = [...grid.x].map((x, i) => ({ x, y: grid.y[i] }));
    await expectSameInEveryForm(projection, 'reverse', plane, {
      outputs: ['lat', 'lon', ...distortion],
    });
  });
});

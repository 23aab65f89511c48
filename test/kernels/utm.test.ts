import fc from 'fast-check';
import { mgrs, utm } from 'geographiclib-native';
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
import { lines, table, testWithShared } from '../support/shared';

const bound = 20 * nanometre;
const forwardOutputs = [
  'zone',
  'north',
  'easting',
  'northing',
  'convergence',
  'scale',
  'band',
  'epsg',
];
const reverseOutputs = ['lat', 'lon', 'convergence', 'scale', 'epsg'];
const mgrsOutputs = [
  ...reverseOutputs,
  'zone',
  'north',
  'easting',
  'northing',
  'precision',
  'gridZone',
  'square',
];
const numeric = ['lat', 'lon', 'easting', 'northing', 'convergence', 'scale'];

/** The design's rule: within 20 nm of the library, and identical in all that is discrete. */
function expectAgreement(form, columns, options) {
  const [fast, exact] = bothEngines(form, columns, options);
  for (const name in exact) {
    if (name !== 'errorCount' && !numeric.includes(name))
      expectSameColumn(fast[name], exact[name], name);
  }
  const check = (name, limit, error) =>
    name in exact &&
    expectWithin(
      limit,
      exact.status.length,
      (i) => (Number.isNaN(exact[name][i]) && Number.isNaN(fast[name][i]) ? 0 : error(i)),
      name,
    );
  check('easting', bound, (i) =>
    Math.hypot(fast.easting[i] - exact.easting[i], fast.northing[i] - exact.northing[i]),
  );
  check('lat', bound, (i) => groundError(fast.lat[i], fast.lon[i], exact.lat[i], exact.lon[i]));
  check('scale', 1e-14, (i) => Math.abs(fast.scale[i] - exact.scale[i]));
  // 20 nm turns the meridian by this much at the equator, and more towards a pole.
  const lat = exact.lat ?? columns.lat;
  check(
    'convergence',
    2e-13,
    (i) => angleBetween(fast.convergence[i], exact.convergence[i]) * Math.cos(lat[i] * degree),
  );
  return exact;
}

const latitude = fc.oneof(
  between(-90, 90),
  near(multiplesOf(8, 88)),
  near(fc.constantFrom(-90, 84, 90, -0)),
  fc.constantFrom(NaN, Infinity, -5e-324),
);
const longitude = fc.oneof(
  between(-180, 180),
  between(0, 43),
  near(multiplesOf(3, 540)),
  fc.constantFrom(NaN, -Infinity, 1e15, -0, -5e-324),
);
const point = fc.record({ lat: latitude, lon: longitude });
const gridPoint = fc.record({
  zone: fc.oneof(fc.integer({ min: -1, max: 61 }), fc.constantFrom(0, 0, 1.5, NaN)),
  north: fc.constantFrom(0, 1, 0, 1, 2, NaN),
  easting: fc.oneof(
    between(0, 1e6),
    between(7e5, 33e5),
    near(multiplesOf(1e5, 34e5).map(Math.abs)),
  ),
  northing: fc.oneof(between(-1e7, 2e7), between(7e5, 33e5), near(multiplesOf(1e5, 2e7))),
});

describe('agreement with the library', () => {
  test('over the globe', () => {
    const points = globe(200_000);
    const grid = expectAgreement(utm.forwardBatch, points, { outputs: forwardOutputs });
    expect(grid.errorCount).toBe(0);
    expectAgreement(utm.reverseBatch, grid, { outputs: reverseOutputs });
    const precision = uniform(200_000, -1, 12, 3).map(Math.floor);
    expectAgreement(mgrs.forwardBatch, { ...points, precision }, { spaces: true });
    const references = expectAgreement(mgrs.forwardBatch, { ...points, precision });
    expect(
      expectAgreement(mgrs.reverseBatch, references, { outputs: mgrsOutputs }).errorCount,
    ).toBe(0);
  });

  test('on the edges of zones and bands', () =>
    fc.assert(
      fc.asyncProperty(manyOf(point), fc.boolean(), async (rows, spaces) => {
        expectAgreement(utm.forwardBatch, toColumns(rows), { outputs: forwardOutputs });
        expectAgreement(mgrs.forwardBatch, toColumns(rows), { spaces });
        await expectSameInEveryForm(utm, 'forward', rows, { outputs: forwardOutputs });
        await expectSameInEveryForm(mgrs, 'forward', rows, { spaces });
      }),
    ));

  test.each([false, true])('in forced zones and hemispheres, extended: %s', (extended) => {
    const points = globe(50_000, 2);
    const offset = uniform(50_000, -3, 3, 4);
    const zone = points.lon.map((lon, i) =>
      i % 7 ? Math.floor(lon / 6 + 31 + offset[i] ** 3) : 0,
    );
    const north = offset.map((_, i) => i % 2);
    const grid = expectAgreement(
      utm.forwardBatch,
      { ...points, zone, north },
      { outputs: forwardOutputs, extended },
    );
    expect(grid.errorCount).toBeLessThan(45_000);
    expectAgreement(utm.reverseBatch, grid, { outputs: reverseOutputs, extended });
  });

  test('at the limits of eastings and northings', () =>
    fc.assert(
      fc.asyncProperty(manyOf(gridPoint), async (rows) => {
        expectAgreement(utm.reverseBatch, toColumns(rows), { outputs: reverseOutputs });
        await expectSameInEveryForm(utm, 'reverse', rows, { outputs: reverseOutputs });
      }),
    ));

  test('on the edges of cells', () => {
    const offsets = fc.tuple(between(-1e-7, 1e-7), between(-1e-7, 1e-7));
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 11 }),
        offsets,
        fc.nat(1000),
        (precision, [dx, dy], seed) => {
          const cells = mgrs.forwardBatch(globe(200, seed), { precision });
          const corners = mgrs.toUtmBatch(cells, { anchor: 'corner' });
          const easting = corners.easting.map((x, i) => x + dx * (i % 2));
          const northing = corners.northing.map((y, i) => y + dy * (i % 3));
          expectAgreement(mgrs.forwardBatch, utm.reverseBatch({ ...corners, easting, northing }), {
            precision,
          });
        },
      ),
    );
  });

  test('for every combination of letters', () => {
    const alphabet = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const squares = alphabet.flatMap((a) =>
      alphabet.flatMap((b) => alphabet.map((c) => a + b + c)),
    );
    const text = ['', '1', '02', '33', '60'].flatMap((zone) =>
      squares.map((square) => `${zone}${square}1234567890`),
    );
    expect(expectAgreement(mgrs.toUtmBatch, { mgrs: text }).errorCount).toBeLessThan(text.length);
  });

  test('for damaged references', () => {
    const damaged = fc
      .tuple(
        point,
        fc.integer({ min: -1, max: 11 }),
        fc.nat(30),
        fc.nat(2),
        fc.constantFrom('', '', ' ', '0', '9', ':', '/', 'a', 'I', '\0', 'é', '\u00a0'),
      )
      .map(([{ lat, lon }, precision, at, cut, insert]) => {
        const [text] = mgrs.forwardBatch({ lat, lon, precision }, { onError: 'mask' }).mgrs;
        return { mgrs: text.slice(0, at) + insert + text.slice(at + cut) };
      });
    return fc.assert(
      fc.asyncProperty(
        manyOf(damaged),
        fc.constantFrom('center', 'corner'),
        async (rows, anchor) => {
          expectAgreement(mgrs.reverseBatch, toColumns(rows), { outputs: mgrsOutputs, anchor });
          await expectSameInEveryForm(mgrs, 'reverse', rows, { outputs: mgrsOutputs, anchor });
        },
      ),
    );
  });
});

test("the kernels really run: their round-off is not the library's", () => {
  const [fast, exact] = bothEngines(utm.forwardBatch, globe(1000));
  expect(fast.northing).not.toEqual(exact.northing);
});

testWithShared(
  'the GEOTRANS references decode to within 0.1 m',
  'data/mgrs/mgrsToGeo_WE.txt',
  (text) => {
    const rows = text
      .split(/\r?\n/)
      .slice(3)
      .flatMap(lines)
      .map((line) => line.split('\t'));
    expect(rows.length).toBe(16_620);
    for (const { lat, lon } of bothEngines(
      mgrs.reverseBatch,
      { mgrs: rows.map((row) => row[7]) },
      { anchor: 'corner' },
    )) {
      expectWithin(0.1, rows.length, (i) =>
        groundError(lat[i], lon[i], +rows[i][13], +rows[i][14]),
      );
    }
  },
);

testWithShared(
  'extended UTM holds the published bounds over the whole Earth',
  'data/projections/TMcoords.dat',
  (text) => {
    const rows = table(text);
    // Zone 31 has its meridian at 3 degrees. Adding that rounds a longitude by up to 1 nm.
    const columns = {
      lat: rows.map((row) => row[0]),
      lon: rows.map((row) => row[1] + 3),
      zone: 31,
    };
    for (const { easting, northing } of bothEngines(utm.forwardBatch, columns, {
      extended: true,
    })) {
      expectWithin(
        9 * nanometre,
        rows.length,
        (i) => Math.hypot(easting[i] - 5e5 - rows[i][2], northing[i] - rows[i][3]) / rows[i][5],
      );
    }
  },
);

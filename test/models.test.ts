import * as arrow from 'apache-arrow';
import {
  Geoid,
  GravityModel,
  geocentric,
  MagneticModel,
  NormalGravity,
  SphericalHarmonic,
} from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import { degree, expectNear, expectWithin, uniform } from './support/accuracy';
import { everyWay, withCode } from './support/forms';
import { madeUpEarth } from './support/models';
import { node, shared, table, testWithShared } from './support/shared';

const geoid = Geoid.load();
const wmm = MagneticModel.load();

describe.each(everyWay)('%s', (_, run) => {
  test('heights above the geoid and the ellipsoid', async () => {
    const point = { lat: 16.776, lon: -3.009 };
    const height = await run(geoid, 'height', point);
    expect(height).toBeCloseTo(28.7, 1);
    expect(await run(geoid, 'toOrthometric', { ...point, height: 300 })).toBeCloseTo(
      300 - height,
      12,
    );
    expect(await run(geoid, 'toEllipsoidal', { ...point, orthometric: 300 })).toBeCloseTo(
      300 + height,
      12,
    );
  });

  test('a time may be a year, a Date or an ISO date', async () => {
    const at = (time) => run(wmm, 'field', { time, lat: 50, lon: 10, height: 0 });
    const expected = await at(2028.5);
    for (const time of [
      '2028-07-02',
      '2028-07-02T02:00+02:00',
      '2028-07-02 00:00:00',
      new Date('2028-07-02'),
    ])
      expect(await at(time)).toEqual(expected);
    for (const time of ['2028-02-30', '2028.5', '07/02/2028'])
      await expect(at(time)).rejects.toThrow(/ISO date/);
    await expect(at(Date.now())).rejects.toEqual(withCode('OUT_OF_RANGE', /time must be a year/));
    expect((await at(new Date(NaN))).total).toBe(NaN);
  });

  test('the magnetic field on a circle, and in geocentric axes', async () => {
    const circle = wmm.circle('2026-01-01', 50, 1e3);
    const outputs = ['east', 'up', 'declination', 'totalRate'];
    const local = await run(
      wmm,
      'field',
      { time: 2026, lat: 50, lon: 10, height: 1e3 },
      { outputs },
    );
    expectNear(await run(circle, 'field', { lon: 10 }, { outputs }), local, 1e-9);
    const vector = await run(wmm, 'geocentricField', {
      time: 2026,
      ...geocentric.forward(50, 10, 1e3),
    });
    expectNear(await run(circle, 'geocentricField', { lon: 10 }), vector, 1e-9);
    expect(vector.by * Math.cos(10 * degree) - vector.bx * Math.sin(10 * degree)).toBeCloseTo(
      local.east,
      9,
    );
  });

  test('strict makes a time outside the years an error', async () => {
    const strict = MagneticModel.load('wmm2025', { strict: true });
    await expect(run(strict, 'field', { time: 2031, lat: 0, lon: 0, height: 0 })).rejects.toEqual(
      withCode('OUT_OF_RANGE', /2025 to 2030/),
    );
    expect(() => strict.circle(2024, 0, 0)).toThrow(withCode('OUT_OF_RANGE'));
  });

  test('normal gravity has the published values of GRS80', async () => {
    const { GRS80 } = NormalGravity;
    expectNear(
      GRS80,
      {
        f: 1 / 298.257222101,
        equatorialGravity: 9.7803267715,
        polarGravity: 9.8321863685,
        gravityFlattening: 0.005302440112,
      },
      1e-10,
    );
    expect(await run(GRS80, 'surfaceGravity', { lat: 45 })).toBeCloseTo(9.806199203, 8);
    expect(await run(GRS80, 'J', { n: 4 })).toBeCloseTo(-0.00000237091222, 14);
    const { up, potential } = await run(
      GRS80,
      'gravity',
      { lat: 45, height: 0 },
      { outputs: ['up', 'potential'] },
    );
    expectNear({ up, potential }, { up: -9.806199203, potential: 62636860.85 }, 1e-3);
    const point = { x: 4e6, y: 3e6, z: 5e6 };
    const [u, v, phi] = [
      await run(GRS80, 'U', point),
      await run(GRS80, 'V0', point),
      await run(GRS80, 'Phi', { x: 4e6, y: 3e6 }),
    ];
    expectNear(u, { potential: v.potential + phi.potential, gx: v.gx + phi.gx, gz: v.gz }, 1e-8);
  });

  test('a series with corrections, in both normalisations', async () => {
    // 1/r + tau1 z/r³ + tau2 x/r³.
    const corrections = [
      { degree: 1, order: 0, C: [0, 1], S: [] },
      { degree: 1, C: [0, 0, 1], S: [0] },
    ];
    const options = { degree: 1, C: [1, 0, 0], S: [0], corrections };
    for (const [normalization, k] of [
      ['schmidt', 1],
      ['full', Math.sqrt(3)],
    ]) {
      const series = new SphericalHarmonic({ ...options, normalization });
      const result = await run(
        series,
        'evaluate',
        { x: 3, y: 0, z: 4 },
        { tau1: 2, tau2: 5, outputs: ['value', 'gx', 'gy', 'gz'] },
      );
      expectNear(
        result,
        { value: 1 / 5 + (k * 23) / 125, gx: -3 / 125 + k * (5 / 125 - (9 * 23) / 3125), gy: 0 },
        1e-15,
      );
      expectNear(
        await run(
          series.circle(3, 4, { tau1: 2, tau2: 5 }),
          'evaluate',
          { lon: 0 },
          { outputs: ['value', 'gx', 'gy', 'gz'] },
        ),
        result,
        1e-15,
      );
      await expect(run(series, 'evaluate', { x: 0, y: 0, z: 0 })).rejects.toEqual(
        withCode('OUTSIDE_DOMAIN'),
      );
    }
  });
});

test('a time column may be one date, or an Arrow vector of dates', () => {
  const at = (time) => wmm.fieldBatch({ time, lat: [50], lon: 10, height: 0 });
  const date = new Date('2028-07-02');
  for (const time of [
    date,
    '2028-07-02',
    arrow.vectorFromArray([date], new arrow.TimestampMillisecond()),
    arrow.vectorFromArray([date], new arrow.DateDay()),
  ])
    expect(at(time)).toEqual(at(2028.5));
});

test.each([
  "field(2035, 0, 0, 0, { engine: 'reference' })",
  'fieldBatch({ time: [2026, 2035], lat: 0, lon: 0, height: 0 })',
  'fieldAsync({ time: 2020, lat: 0, lon: 0, height: 0 })',
  'circle(2035, 0, 0)',
])('an expired model answers %s, and warns once', (call) => {
  const script = `const model = require('geographiclib-native').MagneticModel.load(); model.field(2026, 0, 0, 0); model.${call}; model.${call};`;
  const { status, stderr } = node(['-e', script]);
  expect([status, stderr.match(/meant for the years 2025 to 2030/g)?.length]).toEqual([0, 1]);
  expect(node(['-e', script.replace(/2035|2020/g, '2027')]).stderr).toBe('');
});

test('the potentials add up, and circles and grids agree with points', async () => {
  const model = madeUpEarth();
  const point = geocentric.forward(30, 40, 500);
  const [W, V, T, U] = ['W', 'V', 'T', 'U'].map((name) => model[name](point.x, point.y, point.z));
  const Phi = model.Phi(point.x, point.y);
  expectNear(W, { potential: V.potential + Phi.potential, gx: V.gx + Phi.gx }, 1e-7);
  expectNear(W, { potential: T.potential + U.potential, gz: T.gz + U.gz }, 1e-4);
  expect(model.disturbance(30, 40, 500, { outputs: ['potential'] })).toBeCloseTo(T.potential, 7);
  const circle = model.circle(30, 500);
  for (const [name, expected] of Object.entries({ W, V, T, U, Phi }))
    expectNear(circle[name](40), expected, 1e-7);
  expect(() => circle.geoidHeight(40)).toThrow(/height must be 0/);
  expect(model.circle(30).geoidHeight(40)).toBeCloseTo(model.geoidHeight(30, 40), 9);

  const axes = { lat: [...uniform(70, -90, 90), NaN, 90], lon: uniform(33, -180, 180) };
  const points = {
    lat: axes.lat.flatMap((lat) => Array(33).fill(lat)),
    lon: axes.lat.flatMap(() => [...axes.lon]),
  };
  for (const quantity of ['geoidHeight', 'gravity', 'disturbance', 'anomaly']) {
    const height = quantity === 'geoidHeight' ? 0 : 500;
    const grid = model.grid(quantity, { ...axes, height }, { threads: 3 });
    expect(await model.gridAsync(quantity, { ...axes, height })).toEqual(grid);
    for (const [name, column] of Object.entries(model[`${quantity}Batch`]({ ...points, height }))) {
      expectWithin(
        1e-9,
        column.length,
        (i) => (Object.is(column[i], grid[name][i]) ? 0 : Math.abs(column[i] - grid[name][i])),
        name,
      );
    }
    if (height) expectNear(circle[quantity](40), model[quantity](30, 40, 500), 1e-12);
  }
  expect(() => model.grid('gravity', { lat: [91], lon: [0] })).toThrow(
    withCode('LATITUDE_OUT_OF_RANGE'),
  );
});

testWithShared(
  'GeoidHeights.dat is met by the harmonics and by each grid',
  'data/geoids/GeoidHeights.dat',
  (text) => {
    const rows = table(text);
    const points = { lat: rows.map((row) => row[0]), lon: rows.map((row) => row[1]) };
    const { height } = GravityModel.load('egm96', {
      path: shared('data/gravity'),
    }).geoidHeightBatch(points);
    expectWithin(1e-6, 200, (i) => Math.abs(height[i] - rows[i][3]));
    for (const [name, column] of [
      [shared('data/geoids/egm84-30.pgm'), 2],
      [shared('data/geoids/egm84-15.pgm'), 2],
      ['egm96-15', 3],
    ]) {
      for (const grid of ['cubic', 'bilinear'].map((interpolation) =>
        Geoid.load(name, { interpolation }),
      )) {
        const result = grid.heightBatch(points).height;
        expectWithin(grid.maxError, 200, (i) => Math.abs(result[i] - rows[i][column]));
      }
    }
  },
);

testWithShared(
  'the bundled geoid holds its stated errors over a whole grid of EGM96',
  'data/gravity/egm96.egm',
  () => {
    const axes = {
      lat: uniform(300, -1, 1).map((sine) => Math.asin(sine) / degree),
      lon: uniform(1000, -180, 180),
    };
    const { height } = GravityModel.load(shared('data/gravity/egm96.egm')).grid(
      'geoidHeight',
      axes,
    );
    for (const grid of [geoid, Geoid.load('egm96-15', { interpolation: 'bilinear' })]) {
      const errors = height.map((value, i) =>
        Math.abs(value - grid.height(axes.lat[Math.floor(i / 1000)], axes.lon[i % 1000])),
      );
      expectWithin(grid.maxError, errors.length, (i) => errors[i]);
      expect(
        Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0) / errors.length),
      ).toBeLessThan(grid.rmsError);
    }
  },
);

test('bad coefficients and parameters are refused', () => {
  expect(() => new SphericalHarmonic({ degree: 2, C: [1], S: [] })).toThrow(
    /C must have 6 numbers and S 3/,
  );
  expect(() => new SphericalHarmonic({ degree: 1e9, C: [1], S: [] })).toThrow(
    withCode('OUT_OF_RANGE'),
  );
  expect(() => new SphericalHarmonic({ degree: 0, C: [NaN], S: [] })).toThrow(
    withCode('NOT_FINITE'),
  );
  expect(() => new NormalGravity({ a: 1, GM: 1, omega: 0 })).toThrow(/one of f and J2/);
  expect(() => new Geoid('egm96-15')).toThrow(/Geoid.load/);
});

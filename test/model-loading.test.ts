import {
  closeSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import {
  Geoid,
  GravityModel,
  MagneticModel,
  NormalGravity,
  SphericalHarmonic,
} from 'geographiclib-native';
import { expect, test } from 'vitest';
import { expectSameColumn, expectWithin, globe, uniform } from './support/accuracy';
import { engines, withCode } from './support/forms';
import { kaula, madeUpEarth } from './support/models';
import { node, scratchFolder } from './support/shared';

const geoid = Geoid.load();
const wmm = MagneticModel.load();

test('metadata', async () => {
  expect(await Geoid.loadAsync()).toMatchObject({
    name: 'egm96-15',
    interpolation: 'cubic',
    spacing: 0.25,
    maxError: 0.177,
    metadata: { Offset: '-108' },
  });
  expect(await MagneticModel.loadAsync()).toMatchObject({
    description: 'World Magnetic Model 2025',
    degree: 12,
    order: 12,
    minTime: 2025,
    maxTime: 2030,
    maxHeight: 850_000,
  });
  const earth = madeUpEarth();
  expect(await GravityModel.loadAsync(earth.file, { degree: 4 })).toMatchObject({
    degree: 4,
    order: 4,
    GM: 3.98e14,
    reference: { a: 6378137, GM: NormalGravity.WGS84.GM },
  });
});

test('a grid of 470 MB is not read until it is needed, and can be cached', () => {
  const file = join(scratchFolder(), 'big.pgm');
  const header = 'P5\n# Offset -100\n# Scale 0.01\n21600 10801\n65535\n';
  const handle = openSync(file, 'w');
  writeSync(handle, header);
  ftruncateSync(handle, header.length + 2 * 21600 * 10801);
  writeSync(handle, Buffer.of(0x27, 0x10), 0, 2, header.length + 2 * (5400 * 21600 + 60));
  closeSync(handle);
  const growth = (cache) =>
    Number(
      node([
        '-p',
        `const { Geoid } = require('geographiclib-native'); const before = process.memoryUsage.rss();
    const geoid = Geoid.load(${JSON.stringify(file)}, { cache: ${JSON.stringify(cache)} }); (process.memoryUsage.rss() - before) / 1e6`,
      ]).stdout,
    );
  expect(growth(undefined)).toBeLessThan(10);
  expect(growth({ south: 0, west: 170, north: 10, east: -170 })).toBeLessThan(50);
  expect(growth('all')).toBeGreaterThan(460);

  const big = Geoid.load(file, {
    interpolation: 'bilinear',
    cache: { south: -1, west: -1, north: 1, east: 2 },
  });
  const lon = uniform(5000, 0.9, 1.1);
  for (const engine of engines) {
    const { height } = big.heightBatch({ lat: 0, lon }, { engine, threads: 4 });
    expectWithin(1e-9, 5000, (i) =>
      Math.abs(height[i] - (100 * Math.max(1 - 60 * Math.abs(lon[i] - 1), 0) - 100)),
    );
  }
});

test('loading ever larger models is safe while other threads sum', async () => {
  const points = { time: 2026, ...globe(150_000), height: 0 };
  const options = { engine: 'reference', outputs: ['up'] };
  const job = wmm.fieldAsync(points, options);
  for (let size = 20; size < 400; size += 20) {
    const coefficients = kaula(size);
    const series = new SphericalHarmonic(coefficients);
    const before = series.evaluate(1, 1, 1);
    coefficients.C.fill(0);
    expect(series.evaluate(1, 1, 1, { engine: 'reference' })).toBeCloseTo(before, 18);
    await MagneticModel.loadAsync();
  }
  expectSameColumn((await job).up, wmm.fieldBatch(points, options).up);
});

test("the library's variables are honoured, and a missing model's error helps", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'geoids'));
  writeFileSync(join(folder, 'geoids/mine.pgm'), readFileSync(geoid.file));
  const load = (env) =>
    node(['-p', "require('geographiclib-native').Geoid.load().file"], {
      env: { ...process.env, GEOGRAPHICLIB_GEOID_NAME: 'mine', ...env },
    });
  for (const env of [
    { GEOGRAPHICLIB_DATA: folder },
    { GEOGRAPHICLIB_GEOID_PATH: join(folder, 'geoids') },
  ])
    expect(load(env).stdout.trim()).toBe(join(folder, 'geoids/mine.pgm'));
  expect(() => GravityModel.load('egm2008', { path: folder })).toThrow(
    withCode('MODEL_NOT_FOUND', /egm2008.egm is not in .*models install egm2008/),
  );
});

const withInt = (bytes, at, value) =>
  Buffer.concat([
    bytes.subarray(0, at),
    Buffer.from(Int32Array.of(value).buffer),
    bytes.subarray(at + 4),
  ]);
const replaced = (from, to) => (bytes) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

test.each([
  ['.pgm', (bytes) => bytes.subarray(0, -2)],
  ['.pgm', () => Buffer.alloc(0)],
  ['.pgm', replaced('1440 721', '999999998 999999999')],
  ['.pgm', replaced('# Scale', '# Skale')],
  ['.wmm.cof', (bytes) => bytes.subarray(0, -8)],
  ['.wmm.cof', (bytes) => Buffer.concat([bytes, Buffer.alloc(3)])],
  ['.wmm.cof', () => Buffer.alloc(0)],
  ['.wmm.cof', (bytes) => withInt(bytes, 8, 1e9)],
  ['.wmm.cof', (bytes) => withInt(withInt(bytes, 8, 10_000), 12, 10_000)],
  ['.wmm.cof', (bytes) => withInt(bytes, 12, -5)],
  ['.wmm.cof', (bytes) => withInt(bytes, 28, -1)],
  ['.wmm.cof', (bytes) => withInt(bytes, 0, 0x41414141)],
  ['.wmm', replaced('Epoch', 'NumModels 1000000000\nEpoch')],
  ['.wmm', replaced('Radius 6371200', 'Radius many')],
  ['.wmm', replaced('WMMF', 'EGMF')],
])('a damaged %s is a clear error (%#)', async (extension, damage) => {
  const path = scratchFolder();
  const [Class, source, parts] =
    extension === '.pgm'
      ? [Geoid, geoid.file, ['.pgm']]
      : [MagneticModel, wmm.file, ['.wmm', '.wmm.cof']];
  for (const part of parts) {
    const bytes = readFileSync(source.slice(0, -4) + part);
    writeFileSync(join(path, `bad${part}`), part === extension ? damage(bytes) : bytes);
  }
  expect(() => Class.load('bad', { path })).toThrow(withCode('INVALID_MODEL', /bad\./));
  await expect(Class.loadAsync('bad', { path })).rejects.toEqual(withCode('INVALID_MODEL'));
});

// Uses each part of an installed package once: kernels, threads, errors and the bundled models.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const { Geoid, MagneticModel, geodesic, info, mgrs, utm } = require('geographiclib-native');

/** @type {(actual: number, expected: number, tolerance: number) => void} */
const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

function loadFromAwkwardFolder() {
  const home = dirname(require.resolve('geographiclib-native/package.json'));
  const path = fs.mkdtempSync(join(tmpdir(), 'José 東京 '));
  try {
    for (const file of ['wmm2025.wmm', 'wmm2025.wmm.cof']) {
      fs.copyFileSync(join(home, 'data', 'magnetic', file), join(path, file));
    }
    return MagneticModel.load('wmm2025', { path });
  } finally {
    fs.rmSync(path, { recursive: true });
  }
}

async function probe() {
  assert.equal(mgrs.forward(0, 0), '31NAA6602100000');
  // WGS84's quarter meridian.
  near(geodesic.inverse(0, 0, 90, 0).distance, 10_001_965.729, 1e-3);
  // This one is thrown and caught in C++.
  assert.throws(() => mgrs.reverse('31NII'), { code: 'INVALID_TEXT' });

  const lat = Float64Array.from({ length: 200_000 }, (_, i) => i / 2500);
  const grid = await utm.forwardAsync({ lat, lon: 3 }, { threads: 2 });
  assert.equal(grid.northing[123_456], utm.forward(lat[123_456], 3).northing);
  await assert.rejects(utm.forwardAsync({ lat: [0, 91], lon: 0 }), { row: 1 });

  // NGA's grid at the origin, and the first of NOAA's test values.
  near(Geoid.load('egm96-15', { interpolation: 'bilinear' }).height(0, 0), 17.16, 0.01);
  for (const model of [MagneticModel.load('wmm2025'), loadFromAwkwardFolder()]) {
    near(model.field(2025, 80, 0, 0).declination, 1.28, 0.005);
  }
  console.log(`works, with ${info().simd}`);
}

probe().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

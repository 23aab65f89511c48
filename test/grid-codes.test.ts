import { gars, geohash, georef, osgb } from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import { expectNear, expectWithin, globe } from './support/accuracy';
import { everyWay, withCode } from './support/forms';

const systems = { geohash, gars, georef, osgb };
// The worked example of the Ordnance Survey's guide to coordinate systems.
const caister = { lat: 52 + 39 / 60 + 27.2531 / 3600, lon: 1 + 43 / 60 + 4.5177 / 3600 };
const caisterGrid = { easting: 651409.903, northing: 313177.27 };

describe.each(everyWay)('%s', (_, run) => {
  test.each([
    ['geohash', 57.64911, 10.40744, 11, 'u4pruydqqvj'],
    ['geohash', 90, 180, 4, 'bpbp'],
    ['gars', -90, -180, 2, '001AA37'],
    ['gars', 90, 179.99, 0, '720QZ'],
    ['georef', 38.286108, -76.4291704, 2, 'GJPJ3417'],
    ['georef', 0, 180, 0, 'AGAA'],
    ['georef', 0, -180, -1, 'AG'],
    ['osgb', caister.lat, caister.lon, 5, 'TG5140913177'],
  ])('%s of (%d, %d) at precision %d', async (name, lat, lon, precision, code) => {
    expect(await run(systems[name], 'forward', { lat, lon }, { precision })).toBe(code);
    const cell = await run(
      systems[name],
      'reverse',
      { code: ` ${code.toLowerCase()} ` },
      { outputs: ['lat', 'lon', 'precision'] },
    );
    expect(
      await run(
        systems[name],
        'forward',
        { lat: cell.lat, lon: cell.lon },
        { precision: cell.precision },
      ),
    ).toBe(code);
  });

  test.each([
    ['geohash', 'invoice'],
    ['geohash', 'nan'],
    ['geohash', 'u4pruydqqvju4pruydqqvj'],
    ['geohash', 'u4\0'],
    ['geohash', 'u4 pr'],
    ['gars', 'invalid'],
    ['gars', '721AA'],
    ['gars', '001A\0'],
    ['georef', 'INVALID1'],
    ['georef', 'GJPJ3'],
    ['georef', 'GJPJ6017'],
    ['georef', 'GJPJ 3 417'],
    ['osgb', 'INCH'],
    ['osgb', 'TG 5140 131777'],
    ['osgb', 'TG514'],
    ['osgb', ' '],
  ])('%s refuses %j', async (name, code) => {
    await expect(run(systems[name], 'reverse', { code })).rejects.toEqual(withCode('INVALID_TEXT'));
  });

  test.each([
    ['geohash', 0],
    ['geohash', 19],
    ['gars', 3],
    ['georef', 1],
    ['osgb', 12],
  ])('%s has no precision %d', async (name, precision) => {
    await expect(run(systems[name], 'forward', caister, { precision })).rejects.toEqual(
      withCode('OUT_OF_RANGE', /precision/),
    );
  });

  test('the National Grid', async () => {
    expectNear(await run(osgb, 'project', caister), caisterGrid, 1e-3);
    expectNear(await run(osgb, 'unproject', caisterGrid), caister, 2e-8);
    expect(await run(osgb, 'encode', caisterGrid, { precision: 3, spaces: true })).toBe(
      'TG 514 131',
    );
    expect(await run(osgb, 'encode', { easting: -1e-20, northing: 0 })).toBe('RZ9999900000');
    expect(await run(osgb, 'decode', { code: 'TG 514 131' }, { anchor: 'corner' })).toEqual({
      easting: 651400,
      northing: 313100,
    });
    await expect(run(osgb, 'forward', { lat: 0, lon: 88 })).rejects.toEqual(
      withCode('OUTSIDE_DOMAIN'),
    );
    await expect(run(osgb, 'encode', { easting: 1e300, northing: 0 })).rejects.toEqual(
      withCode('OUTSIDE_DOMAIN'),
    );
  });

  test('resolutions', async () => {
    expect(await run(geohash, 'resolution', { precision: 1 })).toEqual({
      latResolution: 45,
      lonResolution: 45,
    });
    expect(await run(geohash, 'precisionFor', { latResolution: 1e-3, lonResolution: 1e-3 })).toBe(
      8,
    );
    for (const [system, precision, resolution] of [
      [gars, 1, 0.25],
      [georef, 3, 1 / 600],
      [osgb, 6, 0.1],
    ]) {
      expect(await run(system, 'resolution', { precision })).toBe(resolution);
      expect(await run(system, 'precisionFor', { resolution })).toBe(precision);
    }
  });
});

test.each([
  [gars, 2],
  [georef, 2],
  [georef, 7],
])('a point lies in the cell of its code (%#)', (system, precision) => {
  const points = globe(5000);
  const corner = system.reverseBatch(system.forwardBatch(points, { precision }), {
    anchor: 'corner',
  });
  const half = system.resolution(precision) / 2;
  for (const name of ['lat', 'lon'])
    expectWithin(half + 1e-13, 5000, (i) => Math.abs(points[name][i] - corner[name][i] - half));
});

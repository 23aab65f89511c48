import {
  AlbersEqualArea,
  AzimuthalEquidistant,
  CassiniSoldner,
  Ellipsoid,
  Geocentric,
  Gnomonic,
  geocentric,
  JacobiConformal,
  LambertConformalConic,
  LocalCartesian,
  Mercator,
  PolarStereographic,
  TransverseMercator,
  utm,
} from 'geographiclib-native';
import proj4 from 'proj4';
import { describe, expect, test } from 'vitest';
import { degree, expectNear, expectWithin, groundError, uniform } from './support/accuracy';
import { everyWay, withCode } from './support/forms';
import { table, tool } from './support/shared';

const paris = { lat0: 48 + 50 / 60, lon0: 2 + 20 / 60 };
const ohio = {
  ellipsoid: 'GRS80',
  standardParallels: [40 + 2 / 60, 38 + 44 / 60],
  lat0: 38,
  lon0: -82.5,
  falseEasting: 1968500,
  unit: 'us-ft',
};

describe.each(everyWay)('%s', (_, run) => {
  test('known points', async () => {
    expectNear(
      await run(geocentric, 'forward', { lat: 39.19685, lon: -7.76166, height: 0 }),
      { x: 4904199.584207, y: -668448.815366, z: 4009276.930772 },
      5e-7,
    );
    expectNear(
      await run(new LambertConformalConic(ohio), 'forward', {
        lat: 39.0802596628748,
        lon: -84.2369792985637,
      }),
      { x: 1475451.985, y: 398189.903 },
      5e-4,
    );
    expectNear(
      await run(new AzimuthalEquidistant(paris), 'forward', { lat: 50.9, lon: 1.8 }),
      { x: -37526.978, y: 230000.912 },
      5e-4,
    );
  });

  test.each([AzimuthalEquidistant, Gnomonic, CassiniSoldner])(
    'a call may move the centre (%#)',
    async (Class) => {
      const point = { lat: 50.9, lon: 1.8 };
      const expected = await run(new Class(paris), 'forward', point);
      expect(await run(new Class(), 'forward', point, paris)).toEqual(expected);
      expectNear(
        await run(new Class({ lat0: paris.lat0 }), 'reverse', expected, { lon0: paris.lon0 }),
        point,
        1e-13,
      );
    },
  );

  test('the centre of the Earth, and the rotation matrix', async () => {
    expectNear(
      await run(geocentric, 'reverse', { x: 0, y: 0, z: 0 }),
      { lat: 90, lon: 0, height: -6356752.314245179 },
      1e-9,
    );
    const deep = await run(geocentric, 'reverse', { x: 2e4, y: 0, z: -1 });
    expectNear(await run(geocentric, 'forward', deep), { x: 2e4, y: 0, z: -1 }, 1e-8);
    const matrix = await run(
      geocentric,
      'forward',
      { lat: 0, lon: 90, height: 0 },
      { outputs: ['rotation'] },
    );
    expect(matrix.map((x) => x + 0)).toEqual([-1, 0, 0, 0, 0, 1, 0, 1, 0]);
    const local = await run(
      new LocalCartesian({ ...paris, height0: 5 }),
      'reverse',
      { x: 0, y: 0, z: 2 },
      { outputs: ['height', 'rotation'] },
    );
    expectNear(local, { height: 7 }, 1e-8);
    expectNear(local.rotation, [1, 0, 0, 0, 1, 0, 0, 0, 1], 1e-15);
  });

  test.each([
    [new Mercator(), { lat: 90, lon: 0 }],
    [new LambertConformalConic({ standardParallels: -40 }), { lat: 90, lon: 0 }],
    [new LambertConformalConic({ standardParallels: 40 }), { x: 0, y: 2e7 }],
    [PolarStereographic.UPS, { lat: -90, lon: 0 }],
    [AlbersEqualArea.cylindrical, { x: 0, y: 6.4e6 }],
    [AlbersEqualArea.azimuthalSouth, { x: 1.3e7, y: 0 }],
    [new AlbersEqualArea({ standardParallels: 30 }), { x: 0, y: 9e6 }],
    [new AlbersEqualArea({ standardParallels: 80, scale: 2 }), { lat: 80, lon: 100 }],
    [new Gnomonic(), { lat: 0, lon: 91 }],
    [new AzimuthalEquidistant(), { x: 2.1e7, y: 0 }],
    [new CassiniSoldner(), { x: 1.1e7, y: 0 }],
    [TransverseMercator.UTM, { x: 0, y: 2.1e7 }],
    [TransverseMercator.UTM, { x: 3e7, y: 0 }],
    [new TransverseMercator({ ellipsoid: { a: 1, f: 0 } }), { lat: 0, lon: 90 }],
    [new TransverseMercator({ ellipsoid: { a: 1, f: -0.003 } }), { lat: 0, lon: 80 }],
    [new TransverseMercator({ extended: true }), { lat: -10, lon: 10 }],
    [new Mercator(), { x: 1e300, y: 0 }],
  ])('a point that cannot be represented is an error (%#)', async (projection, point) => {
    await expect(run(projection, 'lat' in point ? 'forward' : 'reverse', point)).rejects.toEqual(
      withCode('OUTSIDE_DOMAIN'),
    );
  });
});

const count = 200;
const region = (south, north, west, east) => ({
  lat: uniform(count, south, north),
  lon: uniform(count, west, east, 2),
});

test.each([
  [
    'TransverseMercatorProj',
    ['-s', '-l', '9'],
    new TransverseMercator({ scale: 0.9996, lon0: 9 }),
    region(-89, 89, -20, 40),
  ],
  ['TransverseMercatorProj', [], TransverseMercator.UTM, region(-89, 89, -179, 179)],
  [
    'TransverseMercatorProj',
    ['-t'],
    new TransverseMercator({ scale: 0.9996, extended: true }),
    region(-10, 60, 83, 90),
  ],
  [
    'TransverseMercatorProj',
    ['-k', '1', '-e', '6e6', '0.1'],
    new TransverseMercator({ ellipsoid: { a: 6e6, f: 0.1 } }),
    region(-89, 89, -40, 40),
  ],
  [
    'ConicProj',
    ['-c', '-20', '-50', '-l', '130'],
    new LambertConformalConic({ standardParallels: [-20, -50], lon0: 130 }),
    region(-89, 30, -180, 180),
  ],
  ['ConicProj', ['-c', '0', '0'], Mercator.WGS84, region(-80, 80, -180, 180)],
  [
    'ConicProj',
    ['-c', '90', '90', '-k', '0.994'],
    PolarStereographic.UPS,
    region(0, 89, -180, 180),
  ],
  [
    'ConicProj',
    ['-a', '29.5', '45.5'],
    new AlbersEqualArea({ standardParallels: [29.5, 45.5] }),
    region(-60, 80, -180, 180),
  ],
  ['ConicProj', ['-a', '90', '90'], AlbersEqualArea.azimuthalNorth, region(-60, 89, -180, 180)],
  [
    'GeodesicProj',
    ['-z', '40', '-70'],
    new AzimuthalEquidistant({ lat0: 40, lon0: -70 }),
    region(-20, 89, -180, 180),
  ],
  [
    'GeodesicProj',
    ['-g', '40', '-70'],
    new Gnomonic({ lat0: 40, lon0: -70 }),
    region(10, 70, -100, -40),
  ],
  [
    'GeodesicProj',
    ['-c', '40', '-70'],
    new CassiniSoldner({ lat0: 40, lon0: -70 }),
    region(-80, 80, -130, -10),
  ],
])('%s %j agrees', (name, args, projection, { lat, lon }) => {
  const expected = table(
    tool(
      name,
      [...args, '-p', '10'],
      [...lat].map((value, i) => [value, lon[i]]),
    ).join('\n'),
  );
  const outputs =
    name === 'GeodesicProj'
      ? ['x', 'y', 'azimuth', 'reciprocalScale']
      : ['x', 'y', 'convergence', 'scale'];
  const result = projection.forwardBatch({ lat, lon }, { outputs });
  const stretch = (i) => Math.max(expected[i][3], 1 / expected[i][3]);
  for (const [k, output] of outputs.entries())
    expectWithin(
      k < 2 ? 2e-8 : 1e-11,
      count,
      (i) => Math.abs(result[output][i] - expected[i][k]) / stretch(i),
      output,
    );
  const back = projection.reverseBatch(result);
  expectWithin(4e-8, count, (i) => groundError(lat[i], lon[i], back.lat[i], back.lon[i]));
});

test.each([
  [[], geocentric],
  [['-l', '10', '20', '30'], new LocalCartesian({ lat0: 10, lon0: 20, height0: 30 })],
  [['-e', '6e6', '0.3'], new Geocentric({ ellipsoid: { a: 6e6, f: 0.3 } })],
])('CartConvert %j agrees', (args, frame) => {
  const { lat, lon } = region(-90, 90, -180, 180);
  const expected = table(
    tool(
      'CartConvert',
      [...args, '-p', '10'],
      [...lat].map((value, i) => [value, lon[i], 99]),
    ).join('\n'),
  );
  const { x, y, z } = frame.forwardBatch({ lat, lon, height: 99 });
  expectWithin(2e-8, count, (i) =>
    Math.hypot(x[i] - expected[i][0], y[i] - expected[i][1], z[i] - expected[i][2]),
  );
});

test.each([
  [
    'Ohio South',
    new LambertConformalConic(ohio),
    '+proj=lcc +lat_0=38 +lon_0=-82.5 +lat_1=40.03333333333333 +lat_2=38.733333333333334 +x_0=600000 +ellps=GRS80 +units=us-ft',
    region(38, 41, -85, -80),
  ],
  [
    'the British grid',
    new TransverseMercator({
      ellipsoid: 'Airy1830',
      lat0: 49,
      lon0: -2,
      scale: 0.9996012717,
      falseEasting: 4e5,
      falseNorthing: -1e5,
    }),
    '+proj=etmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +a=6377563.396 +rf=299.3249646',
    region(49, 61, -8, 2),
  ],
  [
    'Arctic sea ice',
    new PolarStereographic({ ellipsoid: 'Hughes1980', trueScaleLat: 70, lon0: -45 }),
    '+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +a=6378273 +b=6356889.449',
    region(40, 89, -180, 180),
  ],
  [
    'the Antarctic',
    new PolarStereographic({ trueScaleLat: -71 }),
    '+proj=stere +lat_0=-90 +lat_ts=-71 +ellps=WGS84',
    region(-89, -50, -180, 180),
  ],
  [
    'Australian Albers',
    new AlbersEqualArea({ ellipsoid: 'GRS80', standardParallels: [-18, -36], lat0: 0, lon0: 132 }),
    '+proj=aea +lat_0=0 +lon_0=132 +lat_1=-18 +lat_2=-36 +x_0=0 +y_0=0 +ellps=GRS80',
    region(-44, -9, 112, 154),
  ],
  [
    'Mercator 41',
    new Mercator({ trueScaleLat: -41, lon0: 100, unit: 'ft' }),
    '+proj=merc +lon_0=100 +lat_ts=-41 +ellps=WGS84 +units=ft',
    region(-60, -25, 155, 180),
  ],
])(
  '%s agrees with proj4 to a micrometre, with either engine',
  (_, projection, definition, { lat, lon }) => {
    const peer = proj4(`${definition} +datum=none`);
    for (const engine of ['fast', 'reference']) {
      const { x, y } = projection.forwardBatch({ lat, lon }, { engine });
      expectWithin(1e-6, count, (i) =>
        Math.hypot(...peer.forward([lon[i], lat[i]]).map((value, k) => value - [x, y][k][i])),
      );
    }
  },
);

test('ready-made instances and properties', () => {
  expect(TransverseMercator.UTM).toBe(TransverseMercator.UTM);
  expect(PolarStereographic.UPS.forward(-85, 10, { north: false }).x + 2e6).toBeCloseTo(
    utm.forward(-85, 10).easting,
    8,
  );
  expect(AlbersEqualArea.azimuthalSouth.forward(-80, 0).y).toBe(
    -AlbersEqualArea.azimuthalNorth.forward(80, 0).y,
  );
  expect(new LambertConformalConic({ standardParallels: -40, scale: 0.99, lon0: 3 })).toMatchObject(
    { lat0: -40, lon0: 3, centralScale: 0.99 },
  );
  expect(
    new Mercator({ ellipsoid: new Ellipsoid({ a: 1, f: 0 }) }).reverse(1.5 * Math.PI, 0).lon,
  ).toBeCloseTo(-90, 12);
});

test.each([
  [TransverseMercator, { scale: 0 }, /scale/],
  [TransverseMercator, { lat0: 91 }, /lat0/],
  [TransverseMercator, { exact: true, ellipsoid: { a: 1, f: 0 } }, /exact/],
  [TransverseMercator, { ellipsoid: { a: 1, f: -0.5 } }, /prolate/],
  [TransverseMercator, { falseEasting: NaN }, /falseEasting/],
  [TransverseMercator, { unit: 'km' }, /unit/],
  [TransverseMercator, { k0: 1 }, /unknown option/],
  [LambertConformalConic, {}, /standardParallels/],
  [LambertConformalConic, { standardParallels: [1, 2, 3] }, /standardParallels/],
  [LambertConformalConic, { standardParallels: [90, 40] }, /pole/],
  [LambertConformalConic, { standardParallels: 40, lat0: -90 }, /lat0/],
  [AlbersEqualArea, { standardParallels: [90, -90] }, /opposite/],
  [Mercator, { scale: 1, trueScaleLat: 3 }, /not both/],
  [Mercator, { trueScaleLat: 90 }, /trueScaleLat/],
  [PolarStereographic, { north: true, trueScaleLat: -71 }, /hemisphere/],
  [PolarStereographic, { lat0: 70 }, /lat0/],
  [Gnomonic, { ellipsoid: { a: 1, f: 0.5 } }, /ellipsoid.f/],
  [LocalCartesian, { lat0: 100 }, /lat0/],
  [JacobiConformal, { a: 1, b: 2, c: 0.5 }, /b must/],
  [JacobiConformal, { a: 1, b: 1, c: 1 }, /c must/],
])('impossible parameters are refused at once (%#)', (Class, options, message) => {
  expect(() => new Class(options)).toThrow(message);
});

test("Jacobi's projection is conformal", () => {
  const [a, b, c] = [1.3, 1.1, 0.8];
  const projection = new JacobiConformal({ a, b, c });
  expect(projection.forward(90, 90)).toEqual(projection.quadrant);
  const place = (beta, omega) => {
    // With omega from the middle axis.
    const [sb, cb, co, so] = [
      Math.sin(beta * degree),
      Math.cos(beta * degree),
      Math.sin(omega * degree),
      Math.cos(omega * degree),
    ];
    const span = Math.sqrt(a * a - c * c);
    return [
      (a * co * Math.sqrt(a * a - (b * sb) ** 2 - (c * cb) ** 2)) / span,
      b * cb * so,
      (c * sb * Math.sqrt((a * so) ** 2 + (b * co) ** 2 - c * c)) / span,
    ];
  };
  const scale = (db, dw) => {
    const [p, q] = [
      [30 - db, 50 - dw],
      [30 + db, 50 + dw],
    ];
    const [from, to] = [projection.forward(...p), projection.forward(...q)];
    return (
      Math.hypot(to.x - from.x, to.y - from.y) /
      Math.hypot(...place(...q).map((value, i) => value - place(...p)[i]))
    );
  };
  expect(scale(1e-3, 0) / scale(0, 1e-3)).toBeCloseTo(1, 8);
});

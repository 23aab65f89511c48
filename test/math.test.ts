import {
  Accumulator,
  carlson,
  DST,
  Ellipsoid,
  EllipticFunction,
  geocentric,
  geodesic,
  Mercator,
  math,
} from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import { degree, expectNear, expectWithin, uniform } from './support/accuracy';
import { everyWay, withCode } from './support/forms';

/** Simpson's rule: slow and plain, and independent of the library. */
function integrate(f, to) {
  const steps = 4000;
  let sum = 0;
  for (let i = 0; i <= steps; i++)
    sum += f((to * i) / steps) * (i % steps === 0 ? 1 : i % 2 ? 4 : 2);
  return (sum * to) / steps / 3;
}

const wgs84 = new Ellipsoid();

describe.each(everyWay)('%s', (_, run) => {
  test.each([
    ['angNormalize', { angle: -540 }, -180],
    ['angNormalize', { angle: -360 }, -0],
    ['angDiff', { x: 1e-20, y: 30 }, { difference: 30, error: -1e-20 }],
    ['angRound', { angle: -1e-200 }, -0],
    ['latFix', { lat: 91 }, NaN],
    ['latFix', { lat: -0 }, -0],
    ['sind', { angle: -180 }, -0],
    ['sind', { angle: NaN }, NaN],
    ['cosd', { angle: -90 }, 0],
    ['tand', { angle: 90 }, 2 ** 104],
    ['sincosd', { angle: 810 }, { sin: 1, cos: 0 }],
    ['atand', { x: -1 }, -45],
    ['atan2d', { y: -0, x: -0 }, -180],
    ['sum', { x: 1e20, y: 1 }, { sum: 1e20, error: 1 }],
    ['norm', { x: 3, y: -4 }, { x: 0.6, y: -0.8 }],
  ])('math.%s of %j', async (name, row, expected) => {
    expect(await run(math, name, row)).toEqual(expected);
  });

  test('the latitudes and radii of WGS84 at 40 degrees', async () => {
    const { a, f, eccentricitySquared: e2, quarterMeridian, area } = wgs84;
    const [tan, w] = [Math.tan(40 * degree), Math.sqrt(1 - e2 * Math.sin(40 * degree) ** 2)];
    const psi = new Mercator().forward(40, 0).y / a;
    const meridian = geodesic.inverse(0, 0, 40, 0).distance;
    const radians = {
      Parametric: Math.atan((1 - f) * tan),
      Geocentric: Math.atan((1 - e2) * tan),
      Rectifying: (meridian / quarterMeridian) * (Math.PI / 2),
      Authalic: Math.asin(geodesic.boxArea(-40, 0, 40, 360) / area),
      Conformal: Math.atan(Math.sinh(psi)),
      Isometric: psi,
    };
    for (const [name, value] of Object.entries(radians)) {
      expect(await run(wgs84, `to${name}`, { lat: 40 })).toBeCloseTo(value / degree, 12);
      expect(await run(wgs84, `from${name}`, { [name.toLowerCase()]: value / degree })).toBeCloseTo(
        40,
        12,
      );
    }
    const { x, z } = geocentric.forward(40, 0, 0);
    const lengths = {
      meridianDistance: meridian,
      circleRadius: x,
      circleHeight: z,
      transverseRadius: a / w,
      meridionalRadius: (a * (1 - e2)) / w ** 3,
    };
    for (const [name, value] of Object.entries(lengths))
      expect(await run(wgs84, name, { lat: 40 })).toBeCloseTo(value, 7);
    expect(await run(wgs84, 'normalRadius', { lat: 40, azimuth: 90 })).toBeCloseTo(a / w, 7);
  });

  test.each([0.6, -3])(
    'elliptic integrals are the integrals that they claim to be, k2 = %d',
    async (k2) => {
      const [alpha2, phi] = [0.3, 4];
      const elliptic = new EllipticFunction({ k2, alpha2 });
      const delta = (t) => Math.sqrt(1 - k2 * Math.sin(t) ** 2);
      const third = (t) => 1 - alpha2 * Math.sin(t) ** 2;
      const integrands = {
        F: (t) => 1 / delta(t),
        E: delta,
        D: (t) => Math.sin(t) ** 2 / delta(t),
        Pi: (t) => 1 / delta(t) / third(t),
        G: (t) => delta(t) / third(t),
        H: (t) => Math.cos(t) ** 2 / delta(t) / third(t),
      };
      const periodic = await run(elliptic, 'periodic', { phi });
      for (const [name, integrand] of Object.entries(integrands)) {
        const [value, complete] = [integrate(integrand, phi), integrate(integrand, Math.PI / 2)];
        expect(await run(elliptic, name, { phi })).toBeCloseTo(value, 11);
        expect(elliptic.complete[name === 'F' ? 'K' : name]).toBeCloseTo(complete, 11);
        expect(periodic[name]).toBeCloseTo((Math.PI / 2) * (value / complete) - phi, 11);
      }
      expect(
        await run(elliptic, 'Einv', { value: await run(elliptic, 'Ed', { angle: phi / degree }) }),
      ).toBeCloseTo(phi, 13);
      expectNear(
        await run(elliptic, 'sncndn', { x: elliptic.F(phi) }),
        { sn: Math.sin(phi), cn: Math.cos(phi), dn: delta(phi) },
        1e-14,
      );
    },
  );

  // The check values of B. C. Carlson, Numerical Algorithms 10 (1995).
  test.each([
    ['RF', { x: 2, y: 3, z: 4 }, 0.58408284167715],
    ['RC', { x: 2.25, y: 2 }, Math.LN2],
    ['RG', { x: 0, y: 16, z: 16 }, Math.PI],
    ['RG', { x: 0, y: 0, z: 16 }, 2],
    ['RJ', { x: 2, y: 3, z: 4, p: 5 }, 0.14297579667157],
    ['RD', { x: 2, y: 3, z: 4 }, 0.16510527294261],
  ])('carlson.%s of %j', async (name, row, value) => {
    expect(await run(carlson, name, row)).toBeCloseTo(value, 13);
    await expect(run(carlson, name, { ...row, x: -1 })).rejects.toEqual(withCode('OUT_OF_RANGE'));
  });

  test('a sine series', async () => {
    const series = new DST([0.75, -0.25]);
    expect(await run(series, 'evaluate', { x: 0.7 })).toBeCloseTo(Math.sin(0.7) ** 3, 15);
    expect(await run(series, 'integral', { x: 0 })).toBeCloseTo(-2 / 3, 15);
    expect(await run(series, 'integralBetween', { from: 0, to: Math.PI })).toBeCloseTo(4 / 3, 14);
  });
});

test('the transform finds a series, and refining doubles it', () => {
  expectNear(DST.transform((x) => Math.sin(x) ** 3, 3).coefficients, [0.75, -0.25, 0], 1e-15);
  const f = (x) => Math.sin(x) / (2 + Math.cos(2 * x));
  const refined = DST.transform(f, 5).refine(f).coefficients;
  expect(refined.length).toBe(10);
  expectNear(refined, DST.transform(f, 10).coefficients, 1e-15);
  expect(() => DST.transform(() => NaN, 2)).toThrow(/value of f/);
});

test('polynomials', async () => {
  expect([math.polyval([2, 0, 1], 3), math.polyval([], 3)]).toEqual([19, 0]);
  expect(math.polyvalBatch([2, 0, 1], { x: [3, null] }).value).toEqual(Float64Array.of(19, NaN));
  expect((await math.polyvalAsync([2, 0, 1], { x: [3] })).value).toEqual(Float64Array.of(19));
});

test('an accumulator keeps what a plain sum loses', () => {
  const total = new Accumulator(1e20).add(1).multiply(3);
  expect([total.sum(), total.sum(-3e20), total.sum(-3e20)]).toEqual([3e20, 3, 3]);
  expect(total.remainder(1e20).sum()).toBe(3);
  expect(total.set(0).addAll(new Float64Array(1e6).fill(0.1)).sum()).toBe(1e5);
  expect(() => total.add('1')).toThrow(TypeError);
  total.set(1e308);
  for (const overflow of [
    () => total.add(1e308),
    () => total.multiply(2),
    () => total.addAll([1e308, 1]),
  ])
    expect(overflow).toThrow(withCode('NOT_FINITE', /overflows/));
  expect(() => total.remainder(0)).toThrow(withCode('OUT_OF_RANGE', /modulus/));
  expect(total.sum()).toBe(1e308);
});

test('ellipsoids', () => {
  expectNear(
    wgs84,
    {
      b: 6356752.3142,
      meanRadius: 6371008.7714,
      authalicRadius: 6371007.1809,
      volumetricRadius: 6371000.79,
      rectifyingRadius: 6367449.1458,
    },
    5e-5,
  );
  for (const name of [
    'b',
    'inverseFlattening',
    'secondFlattening',
    'thirdFlattening',
    'eccentricitySquared',
    'secondEccentricitySquared',
    'thirdEccentricitySquared',
  ]) {
    expect(Ellipsoid.from(wgs84.a, { [name]: wgs84[name] }).f).toBeCloseTo(wgs84.f, 15);
  }
  expect(new Ellipsoid('Clarke1866').b).toBeCloseTo(6356583.8, 8);
  const lat = uniform(500, -90, 90);
  for (const ellipsoid of [...Ellipsoid.names, { a: 1, f: 0.5 }, { a: 1, f: -1 }].map(
    (name) => new Ellipsoid(name),
  )) {
    const back = ellipsoid.fromAuthalicBatch(ellipsoid.toAuthalicBatch({ lat })).lat;
    expectWithin(1e-12, 500, (i) => Math.abs(back[i] - lat[i]));
    const again = ellipsoid.fromConformalBatch(ellipsoid.toConformalBatch({ lat })).lat;
    expectWithin(1e-12, 500, (i) => Math.abs(again[i] - lat[i]));
  }
  expect(() => Ellipsoid.from(1, { eccentricitySquared: 2 })).toThrow(withCode('OUT_OF_RANGE'));
  expect(() => new EllipticFunction({ k2: 0.5, kp2: 0.6 })).toThrow(/k2 \+ kp2/);
  expect(() => carlson.RF(0, 0, 1)).toThrow(/diverges/);
});

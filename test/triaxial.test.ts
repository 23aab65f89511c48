import { Geodesic, JacobiConformal, Triaxial } from 'geographiclib-native';
import { describe, expect, test } from 'vitest';
import {
  angleBetween,
  degree,
  expectNear,
  expectWithin,
  nanometre,
  uniform,
} from './support/accuracy';
import { everyWay, expectSameInEveryForm, withCode } from './support/forms';
import { table, testWithShared } from './support/shared';

const make = ([a, b, c]) => new Triaxial({ a, b, c });
const potato = make([3, 2, 1]);
const kinds = ['ellipsoidal', 'geographic', 'geocentric', 'parametric'];

const add = (u, v, k) => u.map((value, i) => value + k * v[i]);
const unit = (v) => v.map((value) => value / Math.hypot(...v));
const apart = (u, v) => Math.hypot(...add(u, v, -1));
const place = (body, lat, lon, height = 0, from = 'ellipsoidal') =>
  Object.values(body.toCartesian(lat, lon, height, { from }));

/** How far from `to` the direct problem ends. */
function missOf(body, from, azimuth, distance, to) {
  const { beta2, omega2 } = body.direct(...from, azimuth, distance);
  return apart(place(body, beta2, omega2), place(body, ...to));
}

/** Pairs on, or a hair from, the principal ellipses, the umbilics, and each other's mirror images. */
function specialPairs(count, seed) {
  const numbers = uniform(40 * count, 0, 1, seed).values();
  const random = () => numbers.next().value;
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const hair = () => pick(0, 0, 1, -1, -1) * 10 ** (1 - 17 * random());
  const latitude = (value) => Math.max(-90, Math.min(90, value));
  const anyBeta = () => pick(180 * random() - 90, latitude(pick(-90, 0, 90) + hair()));
  const anyOmega = () => pick(360 * random() - 180, pick(-180, -90, 0, 90, 180) + hair());
  return Array.from({ length: count }, () => {
    const [beta, omega] = [anyBeta(), anyOmega()];
    const mirrored = pick(1, 1, -1) * omega + pick(0, 180, 180) + hair();
    return [
      [beta, omega],
      [pick(anyBeta(), latitude(pick(1, -1, -1) * beta + hair())), pick(anyOmega(), mirrored)],
    ];
  });
}

testWithShared(
  "shortest paths agree with GeographicLib 2.7's Geod3Solve",
  'data/geographiclib-2.7/triaxial-geodesics.txt',
  (text) => {
    const rows = table(text);
    expect(rows.length).toBe(1000);
    for (const [a, b, c, beta1, omega1, beta2, omega2, azimuth1, azimuth2, distance] of rows) {
      const body = make([a, b, c]);
      const [from, to] = [
        [beta1, omega1],
        [beta2, omega2],
      ];
      const path = body.inverse(...from, ...to);
      expectNear(path, { distance }, 30 * nanometre);
      expect(missOf(body, from, path.azimuth1, path.distance, to)).toBeLessThan(30 * nanometre);
      expect(missOf(body, from, azimuth1, distance, to)).toBeLessThan(30 * nanometre);
      if (beta1 === -beta2) continue; // Two paths may be as short.
      expect(angleBetween(path.azimuth1, azimuth1)).toBeLessThan(1e-7);
      expect(angleBetween(path.azimuth2, azimuth2)).toBeLessThan(1e-7);
    }
  },
);

describe.each([
  [6378172, 6378102, 6356752],
  [3, 2, 1],
  [1, 1, 1],
  [2, 2, 1],
  [2, 1, 1],
  [1 + 1e-12, 1, 0.7],
  [1.5, 1 + 1e-12, 1],
  [100, 10, 1],
  [100, 99, 1],
  [100, 1.1, 1],
])('with axes %d, %d and %d', (a, b, c) => {
  const body = make([a, b, c]);
  // Round-off in a position turns the normal by that over the least radius of curvature, c² / a.
  const bound = 1e-14 * a * (a / c) ** 2;
  const pairs = specialPairs(300, 7);

  test('the inverse joins special pairs, both ways', () => {
    for (const [from, to] of pairs) {
      const { distance, azimuth1, azimuth2 } = body.inverse(...from, ...to);
      const row = `${from} to ${to}`;
      expect(missOf(body, from, azimuth1, distance, to), row).toBeLessThan(bound);
      expect(missOf(body, to, azimuth2, -distance, from), row).toBeLessThan(bound);
      expectNear(body.inverse(...to, ...from), { distance }, 1e-14 * a);
    }
  });

  test('no way through a third point is shorter', () => {
    const between = (p, q) => body.inverse(...p, ...q).distance;
    for (const [i, [from, to]] of pairs.entries()) {
      const step = body.direct(...to, 137 * i, c * 10 ** -(i % 10));
      const near = [step.beta2, step.omega2];
      const slack = between(to, near) - Math.abs(between(from, to) - between(from, near));
      expect(slack, `${from} to ${to}`).toBeGreaterThan(-2e-14 * a);
    }
  });

  test.each(kinds)('%s coordinates go to cartesian ones and back', (kind) => {
    for (const [i, [[lat, lon]]] of pairs.entries()) {
      const height = [0, 0.1 * a, 50 * a, (-0.5 * c * c) / a][i % 4];
      const position = place(body, lat, lon, height, kind);
      const back = body.fromCartesian(...position, { to: kind });
      const size = a + Math.abs(height);
      expectNear(back, { height }, 2e-15 * size);
      expect(
        apart(place(body, back.lat, back.lon, 0, kind), place(body, lat, lon, 0, kind)),
      ).toBeLessThan(2e-15 * a * (a / c) ** 2);
    }
  });
});

test.each([0, 1 / 298.257223563, 0.5, -0.01, -1])(
  'equal axes agree with Geodesic at f = %d',
  (f) => {
    const [a, b] = [6378137, 6378137 * (1 - f)];
    const geodesic = new Geodesic({ ellipsoid: { a, f }, exact: true });
    const body = make(f < 0 ? [b, a, a] : [a, a, b]);
    // The axis of a prolate ellipsoid is x, from which ω is the parametric colatitude.
    const geographic = ([beta, omega]) => {
      const [reduced, lon] =
        f >= 0
          ? [beta, omega]
          : [90 - angleBetween(omega, 0), Math.sin(omega * degree) < 0 ? 180 - beta : beta];
      return [
        Math.atan2(Math.sin(reduced * degree), (1 - f) * Math.cos(reduced * degree)) / degree,
        lon,
      ];
    };
    for (const [from, to] of specialPairs(500, 3)) {
      const [start, end] = [geographic(from), geographic(to)];
      const { distance } = geodesic.inverse(...start, ...end);
      expectNear(body.inverse(...from, ...to), { distance }, 40 * nanometre);
    }
    if (f < 0) return;
    const { azimuth1, azimuth2 } = geodesic.inverse(
      ...geographic([90, 30]),
      ...geographic([-20, 100]),
    );
    expectNear(body.inverse(90, 30, -20, 100), { azimuth1, azimuth2 }, 1e-12);
  },
);

test("the direct problem agrees with a Runge-Kutta integration of Jacobi's metric", () => {
  const [a2, b2, c2] = [9, 4, 1];
  // With γ constant, β and ω obey first-order equations until one of them turns.
  const parts = ([beta, omega]) => {
    const [u, v] = [(b2 - c2) * Math.cos(beta) ** 2, (a2 - b2) * Math.sin(omega) ** 2];
    return [u, v, (b2 - u) / (a2 - b2 + u), (b2 + v) / (b2 + v - c2)];
  };
  let point = [-40 * degree, 50 * degree];
  const [u1, v1] = parts(point);
  const gamma = u1 * Math.sin(50 * degree) ** 2 - v1 * Math.cos(50 * degree) ** 2;
  const rates = (at) => {
    const [u, v, g, h] = parts(at);
    return [Math.sqrt((u - gamma) / g) / (u + v), Math.sqrt((v + gamma) / h) / (u + v)];
  };
  const step = 1e-3;
  for (let i = 0; i < 2500; i++) {
    const k1 = rates(point);
    const k2 = rates(add(point, k1, step / 2));
    const k3 = rates(add(point, k2, step / 2));
    const k4 = rates(add(point, k3, step));
    point = add(point, add(add(k1, k4, 1), add(k2, k3, 1), 2), step / 6);
  }
  expectNear(
    potato.direct(-40, 50, 50, 2.5),
    { beta2: point[0] / degree, omega2: point[1] / degree },
    1e-10,
  );
});

test("Jacobi's constant holds over a thousand turns", () => {
  const gamma = (beta, omega, azimuth) =>
    3 * (Math.cos(beta * degree) * Math.sin(azimuth * degree)) ** 2 -
    5 * (Math.sin(omega * degree) * Math.cos(azimuth * degree)) ** 2;
  expect(gamma(...Object.values(potato.direct(10, 20, 70, 13_000)))).toBeCloseTo(
    gamma(10, 20, 70),
    11,
  );
});

test('every geodesic from an umbilic meets the opposite one after the same distance', () => {
  const { distance } = potato.inverse(90, 0, -90, 180);
  expect(distance).toBeCloseTo(6.682446610277629, 13); // Half the ellipse: 6 E(8 / 9).
  expectWithin(1e-13, 36, (i) => missOf(potato, [90, 0], 10 * i, distance, [-90, 180]));
});

test('two names of one point are no distance apart', () => {
  expect(potato.inverse(90, 40, 90, -40).distance).toBe(0);
  expect(potato.inverse(10, 20, 10, 380).distance).toBe(0);
  expect(make([2, 1, 1]).inverse(10, 0, -70, 0).distance).toBeLessThan(1e-90);
});

test('each kind of coordinates is what its definition says', () => {
  const position = place(potato, 30, 40);
  const [x, y, z] = position;
  const [sinB, cosB, sinW, cosW] = [30, 40].flatMap((angle) => [
    Math.sin(angle * degree),
    Math.cos(angle * degree),
  ]);
  const jacobi = [
    3 * cosW * Math.sqrt((9 - 4 * sinB ** 2 - cosB ** 2) / 8),
    2 * cosB * sinW,
    sinB * Math.sqrt((9 * sinW ** 2 + 4 * cosW ** 2 - 1) / 8),
  ];
  expect(apart(position, jacobi)).toBeLessThan(2e-15);
  const directions = {
    geocentric: position,
    parametric: [x / 3, y / 2, z],
    geographic: [x / 9, y / 4, z],
  };
  for (const [kind, [u, v, w]] of Object.entries(directions)) {
    const angles = {
      lat: Math.atan2(w, Math.hypot(u, v)) / degree,
      lon: Math.atan2(v, u) / degree,
    };
    expectNear(potato.convert(30, 40, { to: kind }), angles, 1e-13);
    expectNear(potato.convert(angles.lat, angles.lon, { from: kind }), { lat: 30, lon: 40 }, 1e-13);
  }
  expect(
    apart(place(potato, 30, 40, 5), add(position, unit(directions.geographic), 5)),
  ).toBeLessThan(4e-15);
});

test.each([
  [3, 2, 1],
  [2, 2, 1],
  [2, 1, 1],
  [1, 1, 1],
])('a point inside %d, %d, %d gets the nearest point of the surface', (...axes) => {
  const body = make(axes);
  const surface = Array.from({ length: 19 * 36 }, (_, i) =>
    place(body, 10 * (i % 19) - 90, 10 * Math.floor(i / 19), 0, 'parametric'),
  );
  const parts = [0, 1e-300, -1e-30, 1e-9, 0.2, -0.55];
  for (const position of parts.flatMap((x) =>
    parts.flatMap((y) => parts.map((z) => [x * axes[0], y * axes[1], z * axes[2]])),
  )) {
    const { lat, lon, height } = body.fromCartesian(...position);
    expect(apart(place(body, lat, lon, height), position)).toBeLessThan(1e-14);
    expect(-height).toBeLessThan(
      Math.min(...surface.map((point) => apart(point, position))) + 1e-14,
    );
  }
});

test('a line gives positions and waypoints', async () => {
  const line = potato.lineBetween(10, 20, -35, 500);
  expect(line).toMatchObject({
    beta1: 10,
    omega1: 20,
    length: potato.inverse(10, 20, -35, 140).distance,
  });
  const { beta, omega, distance } = line.waypoints({ count: 5 });
  expect([beta[0], omega[0], beta[4], omega[4], distance[4]]).toEqual([
    10,
    20,
    -35,
    140,
    line.length,
  ]);
  expectWithin(1e-14, 4, (i) =>
    Math.abs(
      potato.inverse(beta[i], omega[i], beta[i + 1], omega[i + 1]).distance - line.length / 4,
    ),
  );
  expect(line.fractionPosition(0.5)).toEqual(potato.direct(10, 20, line.azimuth1, line.length / 2));
  expect((await line.positionAsync({ distance })).beta2[2]).toBe(beta[2]);
  expect(potato.line(0, 0, 45, 2.5).waypoints({ spacing: 1 }).beta.length).toBe(4);
  expect(() => potato.line(0, 0, 45).waypoints({ count: 2 })).toThrow(/no end/);
  expect(() => potato.line(91, 0, 45)).toThrow(/beta1/);
});

test('every form gives the same rows and errors', async () => {
  const pairs = [
    ...specialPairs(40, 5),
    [
      [91, 0],
      [0, 0],
    ],
    [
      [0, Number.NaN],
      [0, 0],
    ],
  ];
  const rows = (...names) =>
    pairs.map((pair) => Object.fromEntries(names.map((name, i) => [name, pair.flat()[i]])));
  const { errorCount, distance } = await expectSameInEveryForm(
    potato,
    'inverse',
    rows('beta1', 'omega1', 'beta2', 'omega2'),
  );
  expect([errorCount, distance[41]]).toEqual([1, Number.NaN]);
  await expectSameInEveryForm(potato, 'direct', rows('beta1', 'omega1', 'azimuth1', 'distance'));
  await expectSameInEveryForm(potato, 'convert', rows('lat', 'lon'), { to: 'geographic' });
  await expectSameInEveryForm(potato, 'toCartesian', rows('lat', 'lon', 'height'));
  await expectSameInEveryForm(potato, 'fromCartesian', rows('x', 'y', 'z'));
});

test('bad input is refused by name', () => {
  expect(() => make([2, 3, 1])).toThrow(/b must be at most a, .* longest to the shortest/);
  expect(() => make([3, 1, 2])).toThrow(/c must be at most b/);
  expect(() => new JacobiConformal({ a: 2, b: 3, c: 1 })).toThrow(/b must be at most a/);
  expect(() => make([3, 2, 1e-6])).toThrow(/c must be at least a millionth of a/);
  expect(() => make([3, 2, 0])).toThrow(/c must/);
  expect(() => potato.direct(0, 0, 0, 1e5)).toThrow(withCode('OUT_OF_RANGE', /distance/));
  expect(() => potato.convert(0, 0, { to: 'geodetic' })).toThrow(/geographic/);
});

describe("Jacobi's projection", () => {
  test.each([
    [3, 2, 1],
    [6378172, 6378102, 6356752],
    [100, 10, 1],
    [2, 2, 1],
    [2, 1, 1],
  ])('goes back with axes %d, %d and %d', (a, b, c) => {
    const map = new JacobiConformal({ a, b, c });
    const betas = [0, 1e-200, 1e-9, -30, 60, 89.9999, ...(a > b ? [90, -90] : [])];
    const omegas = [0, -1e-9, 40, -89.9999, ...(b > c ? [90, 135, -179, 180] : [])];
    for (const beta of betas) {
      for (const omega of omegas) {
        const { x, y } = map.forward(beta, omega);
        const back = map.reverse(x, y);
        expectNear(back, { beta }, 2e-13 * (a / c));
        expect(angleBetween(back.omega, omega)).toBeLessThan(2e-13 * (a / c));
      }
    }
  });

  const map = new JacobiConformal({ a: 3, b: 2, c: 1 });

  test.each(everyWay)('has the scale of a short geodesic (%s)', async (_, run) => {
    const { x, y, scale } = await run(
      map,
      'forward',
      { beta: 30, omega: 40 },
      { outputs: ['x', 'y', 'scale'] },
    );
    const [p, q] = [-1e-4, 1e-4].map((d) => map.reverse(x + 0.6 * d, y + 0.8 * d));
    const { distance } = potato.inverse(p.beta, p.omega + 90, q.beta, q.omega + 90);
    expect((2 * 2e-4 * degree) / distance).toBeCloseTo(scale, 8);
    expectNear(
      await run(map, 'reverse', { x, y }, { outputs: ['omega', 'scale'] }),
      { omega: 40, scale },
      1e-13,
    );
  });

  test('repeats in x, and ends in y', () => {
    expectNear(map.reverse(10 + 4 * map.quadrant.x, 5), map.reverse(10, 5), 1e-12);
    expect(() => map.reverse(0, 1.001 * map.quadrant.y)).toThrow(
      withCode('OUTSIDE_DOMAIN', /y must/),
    );
    expect(map.forward(90, 90, { outputs: ['x', 'scale'] }).scale).toBe(Number.POSITIVE_INFINITY);
  });
});

import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 20261220 });

export const nanometre = 1e-9;
export const degree = Math.PI / 180;
/** The most metres in a degree of latitude. */
export const metresPerDegree = 111_694;

export function angleBetween(a, b) {
  const difference = a - b;
  return Math.abs(difference - 360 * Math.round(difference / 360));
}

/** The ground distance between two points that are close together, a little overstated. */
export function groundError(lat1, lon1, lat2, lon2) {
  return (
    metresPerDegree * Math.hypot(lat1 - lat2, angleBetween(lon1, lon2) * Math.cos(lat1 * degree))
  );
}

/** Fails unless `error(i)` is within `bound` for every row. A NaN fails. */
export function expectWithin(bound, count, error, what = 'error') {
  for (let i = 0; i < count; i++) {
    const value = error(i);
    if (!(value <= bound)) expect.fail(`${what} of row ${i} is ${value}, above ${bound}`);
  }
}

export function expectNear(actual, expected, bound) {
  for (const [name, value] of Object.entries(expected)) {
    expect(
      Math.abs(actual[name] - value),
      `${name} is ${actual[name]}, not ${value}`,
    ).toBeLessThanOrEqual(bound);
  }
}

/** Like `toEqual`, but quick on long columns. */
export function expectSameColumn(actual, expected, what = 'column') {
  expect(actual.length).toBe(expected.length);
  const row = actual.findIndex((value, i) => !Object.is(value, expected[i]));
  if (row >= 0) expect.fail(`${what} has ${actual[row]} in row ${row}, not ${expected[row]}`);
}

/** Seeded and uniform, for tests that want many more rows than fast-check makes quickly. */
export function uniform(count, min, max, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  return new Float64Array(count).map(() => min + (max - min) * (next() + next() / 2 ** 32));
}

export const globe = (count, seed = 1) => ({
  lat: uniform(count, -90, 90, seed),
  lon: uniform(count, -180, 180, seed + 100),
});

/** fc.double favours tiny values, as it is uniform over bit patterns. */
export const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 53 - 1 })).map((n) => min + (max - min) * (n / 2 ** 53));

/** On one of `edges`, or a hair to either side. */
export const near = (edges) =>
  fc
    .tuple(edges, fc.constantFrom(-1, 0, 1), fc.integer({ min: 6, max: 15 }))
    .map(([edge, side, digits]) => (side ? edge + side * 10 ** -digits : edge));

export const multiplesOf = (step, limit) =>
  fc.integer({ min: -limit / step, max: limit / step }).map((n) => n * step);
export const manyOf = (arbitrary) =>
  fc.array(arbitrary, { minLength: 1, maxLength: 70, size: 'max' });

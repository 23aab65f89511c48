// The addon's own checks, with the TypeScript layer out of the way.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addon, registers } from '../dist/internals.js';
import './support/accuracy';

const [utmForward] = addon.operations('utm');
const [mgrsForward, mgrsReverse] = addon.operations('mgrs');
const shared = (type, length) => new type(new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT));
const doubles = () => shared(Float64Array, 40);
const text = (size) => [shared(Int32Array, 41), shared(Uint8Array, size)];
const head = [undefined, 40, 2, 1, undefined];
const none = [undefined, 0];
const calls = [
  [
    utmForward,
    [
      ...head,
      doubles(),
      1,
      doubles(),
      1,
      ...none,
      ...none,
      ...none,
      shared(Int32Array, 40),
      1,
      ...none,
      doubles(),
      1,
    ],
  ],
  [mgrsForward, [...head, doubles(), 1, 9, 0, ...none, ...none, ...text(40 * 32)]],
  [mgrsReverse, [...head, ...text(10), ...none, doubles(), 1]],
];

const junk = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    NaN,
    -1,
    0,
    1,
    39,
    41,
    0.5,
    2 ** 32,
    2 ** 53,
    Infinity,
    'utm',
    1n,
    {},
    [],
    Symbol.iterator,
    new DataView(new ArrayBuffer(8)),
  ),
  fc
    .tuple(
      fc.constantFrom(Float64Array, Int32Array, Uint8Array, Float32Array),
      fc.nat(50),
      fc.integer(),
    )
    .map(([type, length, value]) => shared(type, length).fill(value)),
);

test('short, mistyped and detachable arrays are refused', async () => {
  const [[, valid], [, writing]] = calls;
  expect(utmForward.run(...valid)).toBeUndefined();
  expect(() => utmForward.run(...valid.with(1, 41))).toThrow(/lat must have every row/);
  expect(() => utmForward.run(...valid.with(6, 2))).toThrow(/lat must have every row/);
  expect(() => utmForward.run(...valid.with(-2, new Float64Array(39)))).toThrow(
    /easting must have every row/,
  );
  expect(() => utmForward.run(...valid.with(4, new Uint8Array(39)))).toThrow(/status/);
  expect(() => utmForward.run(...valid.with(5, [1]))).toThrow(TypeError);
  expect(() => mgrsForward.run(...writing.with(-1, new Uint8Array(1279)))).toThrow(/room/);
  expect(() => utmForward.start(...valid.with(5, new Float64Array(40)))).toThrow(
    /SharedArrayBuffer/,
  );
  expect(() => addon.connect(new Float64Array(1), () => {})).toThrow(TypeError);
});

test('any argument in any place gives a result or an error', () => {
  const changes = fc.array(fc.tuple(fc.nat(20), junk), { maxLength: 3 });
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...calls),
      changes,
      fc.double(),
      async ([native, valid], edits, register) => {
        const args = [...valid];
        for (const [index, value] of edits) args[index] = value;
        registers.fill(register);
        for (const entry of [
          native.run,
          native.start,
          native.scalar,
          addon.model,
          addon.operations,
        ]) {
          await (async () => entry(...args))().catch((error) =>
            expect(['TypeError', 'GeographicError']).toContain(error.name),
          );
        }
      },
    ),
    { numRuns: 3000 },
  );
});

test('the CSV entry points check every index that they are given', () => {
  const table = () => [Buffer.from('1,2\n"3",4,5\n'), new Int32Array(8), new Int32Array(3)];
  const scanned = table();
  const scan = [44, 2, 1, new Int32Array(2), new Uint8Array(2)];
  expect(addon.csvScan(...scanned, ...scan)).toEqual({ rows: 2, faults: 1, lines: 2, bytes: 12 });
  const added = [1, doubles(), ...text(9)];
  const entries = [
    [addon.csvScan, [...table(), ...scan]],
    [addon.csvDecimals, [...scanned, 1, 90, 3, new Float64Array(2)]],
    [addon.csvAppend, [...scanned, 2, Uint8Array.of(0, 1), 44, 46, 0, ...added]],
  ];
  expect(String(addon.csvAppend(...entries[2][1]))).toBe('1,2,0.0,\n"3",4,,,5\n');
  expect(() => addon.csvScan(...entries[0][1].with(1, new Int32Array(6)))).toThrow(/too short/);
  expect(() => addon.csvAppend(...entries[2][1].with(0, Buffer.alloc(5)))).toThrow(/outside/);
  const indexes = fc.int32Array({ min: -2, max: 14 });
  const edits = fc.array(fc.tuple(fc.nat(11), fc.oneof(junk, indexes)), { maxLength: 2 });
  fc.assert(
    fc.property(fc.constantFrom(...entries), edits, ([entry, valid], list) => {
      const args = [...valid];
      for (const [index, value] of list) args[index] = value;
      try {
        entry(...args);
      } catch (error) {
        expect(error.name).toBe('TypeError');
      }
    }),
    { numRuns: 10_000 },
  );
});

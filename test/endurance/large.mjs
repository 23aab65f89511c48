// Batches of 100 million rows, and memory that runs out. It needs about 6 GB.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { mgrs, utm } from 'geographiclib-native';

const rows = 1e8;
/** A prime, so that repeats fall at every place in a block and a slice. */
const period = 10_007;

function repeated(pattern) {
  const column = new Float64Array(rows);
  for (let i = 0; i < rows; i += period) column.set(pattern.subarray(0, rows - i), i);
  return column;
}

const spread = (limit) => new Float64Array(period).map((_, i) => limit * Math.sin(i * limit));
const pattern = { lat: spread(79), lon: spread(179) };
const columns = { lat: repeated(pattern.lat), lon: repeated(pattern.lon) };

const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

/** Every row must have the bits that it has in a small batch. */
function assertRepeats(large, small, length) {
  assert.equal(large.length, length);
  for (let i = 0; i < length; i += small.length) {
    const part = large.subarray(i, i + small.length);
    assert.ok(bytesOf(part).equals(bytesOf(small.subarray(0, part.length))), `from element ${i}`);
  }
}

test('numbers, in the batch and async forms', async () => {
  const expected = utm.forwardBatch(pattern);
  const out = utm.forwardBatch(columns);
  for (const name in expected) assertRepeats(out[name], expected[name], rows);
  for (const name in expected) out[name].fill(7);
  await utm.forwardAsync(columns, { out });
  for (const name in expected) assertRepeats(out[name], expected[name], rows);
});

test('packed text, written and read', () => {
  const small = mgrs.forwardBatch(pattern, { strings: 'packed' });
  const large = mgrs.forwardBatch(columns, { strings: 'packed' });
  assertRepeats(large.mgrs.bytes, small.mgrs.bytes, 15 * rows);
  const read = (text) => mgrs.reverseBatch(text, { outputs: ['lat'] }).lat;
  assertRepeats(read(large), read(small), rows);
});

test('an error names the last row', () => {
  columns.lat[rows - 1] = 91;
  assert.throws(() => utm.forwardBatch(columns, { outputs: ['north'] }), { row: rows - 1 });
});

const calls = {
  results: 'utm.forwardBatch({ lat: new Uint8Array(3e8), lon: 0 })',
  'async results': 'utm.forwardAsync({ lat: new Uint8Array(3e8), lon: 0 })',
  'native copies': 'new DST(new Uint8Array(1.2e8))',
};
for (const [name, call] of Object.entries(calls)) {
  const skip = process.platform !== 'linux' && "it needs Linux's limit on data";
  test(`with 1.5 GB to use, ${name} that do not fit are an error, and later calls work`, {
    skip,
  }, () => {
    const script = `import { DST, utm } from 'geographiclib-native';
      try { await ${call}; } catch (error) { console.log(error.code); }
      console.log((await utm.forwardAsync({ lat: 1, lon: 2 })).zone[0]);`;
    const shell = ['-c', 'ulimit -d 1500000 && exec "$@"', 'sh', process.execPath];
    const { stdout, stderr } = spawnSync('sh', [...shell, '--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    assert.equal(stdout, 'OUT_OF_MEMORY\n31\n', stderr);
  });
}

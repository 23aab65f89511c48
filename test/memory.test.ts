// Results that cannot fit are an error, and never the end of the process.
import { DST, geocentric, geojson, mgrs } from 'geographiclib-native';
import { expect, test } from 'vitest';
import { withCode } from './support/forms';
import { node } from './support/shared';

const outOfMemory = withCode('OUT_OF_MEMORY');

test('a batch whose results cannot be allocated', async () => {
  // Its pages are never touched. The matrices would take 155 GB.
  const columns = { lat: new Uint8Array(2 ** 31), lon: 0, height: 0 };
  const options = { outputs: ['rotation'] };
  expect(() => geocentric.forwardBatch(columns, options)).toThrow(outOfMemory);
  await expect(geocentric.forwardAsync(columns, options)).rejects.toThrow(outOfMemory);
  expect(() => mgrs.forwardBatch(columns)).toThrow(withCode('OUT_OF_MEMORY', /packed/));
});

test('inputs that cannot be copied', () => {
  const length = 2 ** 50;
  const nulls = { length, type: { typeId: 1 }, data: [{ length }], get: () => null };
  expect(() => new DST(nulls)).toThrow(outOfMemory);
  const coordinates = new Array(2 ** 16).fill(new Array(2 ** 32 - 1));
  expect(() => geojson.length({ type: 'MultiLineString', coordinates })).toThrow(outOfMemory);
});

test.each(['forwardBatch', 'forwardAsync'])('strings that would overflow the heap: %s', (form) => {
  const script = `
    import { mgrs } from 'geographiclib-native';
    const attempt = async (rows) => (await mgrs.${form}({ lat: new Uint8Array(rows), lon: 0 })).mgrs.length;
    for (const rows of [3e7, 6e6, 4e6, 2e6]) console.log(await attempt(rows).catch((error) => error.code));`;
  const { stdout } = node(['--max-old-space-size=200', '--input-type=module', '-e', script]);
  expect(stdout).toBe(`${'OUT_OF_MEMORY\n'.repeat(3)}2000000\n`);
});

// A file's reference system reaches the output, or the run says that it does not.
import { tableFromIPC } from 'apache-arrow';
import { Crs, mgrs } from 'geographiclib-native';
import { convert, measure, reproject } from 'geographiclib-native/stream';
import { describe, expect, test } from 'vitest';
import { through } from './support/etl';

const { x, y } = new Crs(27700).forward(52, -1);
const named = (name) => ({ type: 'name', properties: { name } });
const feature = (coordinates, more) => ({
  type: 'Feature',
  ...more,
  properties: { crs: 'a property' },
  geometry: { type: 'Point', coordinates },
});
const collection = (crs, ...features) =>
  JSON.stringify({ type: 'FeatureCollection', crs: named(crs), features });
const projected = collection('EPSG:27700', feature([x, y]));
const withGeometry = ['geojson', 'geojsonseq', 'jsonl', 'arrow', 'feather', 'parquet'];
const commands = {
  measure,
  convert: (options) => convert({ to: 'geohash', ...options }),
};

/** Where the geometry is by the file's own word. */
async function placesIn(file) {
  const lines = await through(reproject({ to: 'EPSG:4326', outputFormat: 'jsonl' }), file);
  return String(lines)
    .trim()
    .split('\n')
    .map((line) => mgrs.forward(...JSON.parse(line).geometry.coordinates.reverse()));
}

describe.each(withGeometry)('from %s', (format) => {
  const input = () =>
    format === 'geojson'
      ? projected
      : through(reproject({ to: 'EPSG:27700', outputFormat: format }), projected);

  describe.each(Object.entries(commands))('%s', (_, command) => {
    test.each(withGeometry)('declares it in %s', async (outputFormat) => {
      const output = await through(command({ outputFormat }), await input());
      expect(await placesIn(output)).toEqual([mgrs.forward(52, -1)]);
    });

    test.each(['csv', 'xlsx'])('says that %s loses it', async (outputFormat) => {
      const stream = command({ outputFormat });
      await through(stream, await input());
      expect(stream.summary.notes).toContainEqual(
        expect.stringMatching(/does not record its system/),
      );
    });
  });
});

test('a feature that names the system itself does so once', async () => {
  const input = collection(
    'EPSG:27700',
    feature([x, y], { crs: named('EPSG:27700') }),
    feature([x, y]),
  );
  const output = await through(measure({ outputFormat: 'jsonl' }), input);
  expect(String(output).match(/"crs":\{/g)).toHaveLength(2);
  expect(await placesIn(output)).toEqual([mgrs.forward(52, -1), mgrs.forward(52, -1)]);
});

test('WGS84 needs no declaration and no note', async () => {
  const input = collection('urn:ogc:def:crs:EPSG::4326', feature([-1, 52]));
  const lines = await through(measure({ outputFormat: 'jsonl' }), input);
  expect(JSON.parse(lines)).not.toHaveProperty('crs');
  const table = tableFromIPC(await through(measure({ outputFormat: 'arrow' }), input));
  expect(JSON.parse(table.getChild('geometry').get(0)).coordinates).toEqual([-1, 52]);
  const stream = measure({ outputFormat: 'csv' });
  await through(stream, input);
  expect(stream.summary.notes).toEqual([]);
});

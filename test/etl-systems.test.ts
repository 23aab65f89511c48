import { parse } from 'csv-parse/sync';
import { convert, measure } from 'geographiclib-native/stream';
import { expect, test } from 'vitest';
import { Geoid, geodesic, MagneticModel } from '..';
import { cell, converted, through } from './support/etl';
import { testWithShared, tool } from './support/shared';

const first = async (input, options) =>
  parse(await converted(input, options), { columns: true })[0];

test.each([
  ['dms', 0.5],
  ['dms:unit=minute,style=colon', 2],
  ['utm', 0.001],
  ['utm:zone=31', 0.001],
  ['mgrs:spaces=true', 1],
  ['geohash', 0.1],
  ['gars', 6000],
  ['georef', 1200],
  ['osgb', 1],
  ['ecef', 0.002],
  ['local:lat0=52,lon0=0', 0.002],
  ['TransverseMercator:lon0=-2,a=6377563.396,f=0.00334', 0.002],
  ['lcc:standardParallels=33/45,unit=ft', 0.002],
  ['albers:standardParallels=50', 0.002],
  ...[
    'mercator',
    'polar:north=true',
    'azimuthal:lat0=50',
    'gnomonic:lat0=50',
    'cassini:lat0=50',
  ].map((name) => [name, 0.002]),
])('to %s and back', async (to, metres) => {
  const there = await converted('N,E\n52.2053,-0.1218\n', { to, lat: 'N', lon: 'E' });
  const { lat, lon } = await first(there, { from: to, to: 'latlon', precision: 12 });
  expect(geodesic.inverse(52.2053, -0.1218, Number(lat), Number(lon)).distance).toBeLessThan(
    metres,
  );
});

test("the values are the library's", async () => {
  const { x, y, z } = await first('lat,lon,height\n33.3,44.4,120\n', { to: 'ecef' });
  expect([`${x} ${y} ${z}`]).toEqual(tool('CartConvert', ['-p', '3'], [[33.3, 44.4, 120]]));
  expect(
    (await first(`x,y,z\n${x},${y},${z}`, { from: 'ecef', to: 'latlon', precision: 1 })).height,
  ).toBe('120.0');
  const cone = await first('lat,lon\n39,-84\n', { to: 'lcc:standardParallels=33/45,lon0=-96' });
  expect(tool('ConicProj', ['-c', '33', '45', '-l', '-96', '-p', '3'], [[39, -84]])[0]).toContain(
    `${cone.x} ${cone.y} `,
  );
});

test.each([
  '"33°18′N, 44°24′E"',
  '"geo:33.3,44.4"',
  'POINT (44.4 33.3)',
  '38north 444140.545 3684706.356',
  cell,
])('a position may be %s', async (text) => {
  expect((await first(`where\n${text}\n`, { position: 'where' })).mgrs).toBe(cell);
});

test('a zone may carry its letter', async () => {
  expect(
    (
      await first('Zone,Easting,Northing\n38S,444140.545,3684706.356', {
        from: 'utm:utmLetter=band',
      })
    ).mgrs,
  ).toBe(cell);
});

test('heights and declination', async () => {
  const input = 'lat,lon,h,date\n16.776,-3.009,100,2026-07-01\n';
  const options = { to: undefined, add: ['geoid', 'orthometric', 'declination'], height: 'h' };
  const above = Geoid.load().height(16.776, -3.009);
  const declination = (time) =>
    MagneticModel.load().field(time, 16.776, -3.009, 100).declination.toFixed(3);
  expect(await first(input, options)).toMatchObject({
    geoid_height: above.toFixed(3),
    orthometric_height: (100 - above).toFixed(3),
    declination: declination('2026-07-01'),
  });
  expect((await first(input, { ...options, date: '2029' })).declination).toBe(declination(2029));
  await expect(converted(input, { add: ['orthometric'] })).rejects.toThrow(/--height/);
  await expect(converted(input.replace('2026-07-01', '1/7/2026'), options)).rejects.toThrow(
    /line 2, column date/,
  );
});

test.each([
  [{}, /--to or --add/],
  [{ to: 'wgs84' }, /no system named 'wgs84'/],
  [{ to: 'tm:k=1' }, /unknown option 'k'/],
  [{ to: 'utm', latitude: 'x' }, /unknown option 'latitude'/],
  [{ add: ['tide'] }, /add must be one of/],
])('%j is refused at once', (options, message) => expect(() => convert(options)).toThrow(message));

test('rows of two points are measured', async () => {
  const output = await through(
    measure(),
    'start_lat,start_lng,end_lat,end_lng\n40.6,-73.8,51.6,-0.5\n',
  );
  const [azimuth1, azimuth2, distance] = tool(
    'GeodSolve',
    ['-i'],
    [[40.6, -73.8, 51.6, -0.5]],
  )[0].split(' ');
  expect(parse(output, { columns: true })[0]).toMatchObject({ distance, azimuth1, azimuth2 });
});

testWithShared(
  'the countries are measured',
  'data/samples/ne_110m_admin_0_countries.json',
  async (text) => {
    const output = JSON.parse(await through(measure(), text, 50_000));
    const sizes = output.features.map(({ properties: { area, length } }) => ({ area, length }));
    const original = JSON.parse(text);
    expect(output).toEqual({
      ...original,
      features: original.features.map((feature, i) => ({
        ...feature,
        properties: { ...feature.properties, ...sizes[i] },
      })),
    });
    const simple = output.features.filter(
      ({ geometry }) => geometry.type === 'Polygon' && geometry.coordinates.length === 1,
    );
    const rings = simple.flatMap(({ geometry }) => [
      ...geometry.coordinates[0].map(([lon, lat]) => [lat, lon]),
      ['END'],
    ]);
    const answers = tool('Planimeter', ['-p', '8'], rings).map((line) =>
      line.split(' ').map(Number),
    );
    expect(answers.length).toBeGreaterThan(100);
    for (const [i, [, length, area]] of answers.entries()) {
      expect(simple[i].properties.length).toBeCloseTo(length, 2);
      expect(Math.abs(simple[i].properties.area - Math.abs(area))).toBeLessThan(1);
    }
  },
);

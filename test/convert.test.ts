import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { cli, lines, scratchFolder, shared, testWithShared, tool } from './support/shared';

const convert = (input, to, ...args) => cli(['convert', '--to', to, ...args], { input });

test('the example file', () => {
  expect(cli(['convert', 'examples/places.csv', '--to', 'mgrs']).stdout).toContain(
    'Hobart,-42.881,147.325,55GEN2654152348\n',
  );
});

test('rows pass through unchanged, and blanks stay blank', () => {
  const input = '\ufeff"id",Latitude,LNG\r\n"0,0""7\né",33.3,44.4\r\n008,,\r\n';
  expect(convert(input, 'utm').stdout).toBe(
    '\ufeff"id",Latitude,LNG,zone,hemisphere,easting,northing\r\n"0,0""7\né",33.3,44.4,38,north,444140.545,3684706.356\r\n008,,,,,,\r\n',
  );
});

test('to latitude and longitude', () => {
  expect(convert('mgrs\n4QFJ 12345 67890', 'latlon').stdout).toContain(
    ',21.40980116,-157.91607632\n',
  );
  expect(
    convert('zone,hemisphere,easting,northing\n18,south,280000,8667000\n', 'latlon').stdout,
  ).toContain(',-12.05096890,-77.02095657\n');
});

test.each([
  ['lat,lon\n1,2\n91,2\n', /line 3: lat must be from -90 to 90/],
  ['lat,lon\n0x10,2\n', /line 2: lat .*0x10/],
  ['a,b\n1,2\n', /lat/],
  ['lat,latitude,lon\n1,2,3\n', /lat, latitude/],
  ['lat,lon,mgrs\n1,2,x\n', /already has a column named mgrs/],
  ['', /empty/],
])('%j is an error that leaves the output file alone', (input, message) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'out.csv'), 'old');
  expect(convert(input, 'mgrs', '-o', join(folder, 'out.csv'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['out.csv']);
});

testWithShared('every navaid agrees with GeoConvert', 'data/samples/navaids.csv', (text) => {
  const output = join(scratchFolder(), 'out.csv');
  const converted = (to) => {
    expect(
      cli(['convert', shared('data/samples/navaids.csv'), '--to', to, '-o', output]).status,
    ).toBe(0);
    return parse(readFileSync(output), { columns: true });
  };
  const points = parse(text, { columns: true }).map((row) => [row.latitude_deg, row.longitude_deg]);
  expect(points.length).toBe(11_008);
  expect(converted('mgrs').map((row) => row.mgrs)).toEqual(tool('GeoConvert', ['-m'], points));
  expect(lines(readFileSync(output, 'utf8')).map((line) => line.replace(/,\w+$/, ''))).toEqual(
    lines(text),
  );
  const grid = converted('utm').map(
    ({ zone, hemisphere, easting, northing }) =>
      `${zone === '0' ? '' : zone.padStart(2, '0')}${hemisphere[0]} ${easting} ${northing}`,
  );
  expect(grid).toEqual(tool('GeoConvert', ['-u', '-p', '3'], points));
});

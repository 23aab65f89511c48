import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Geoid, GravityModel, MagneticModel } from 'geographiclib-native';
import { expect, onTestFinished, test } from 'vitest';
import { expectWithin, globe, uniform } from './support/accuracy';
import { gfcText } from './support/models';
import { cli, root, scratchFolder, shared, table, testWithShared } from './support/shared';

/** The bundled magnetic model under another name, in an archive laid out as GeographicLib's are. */
function archive(flags, prepare = (_folder) => ['magnetic']) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'magnetic'));
  for (const part of ['.wmm', '.wmm.cof'])
    cpSync(join(root, `data/magnetic/wmm2025${part}`), join(folder, `magnetic/wmm2020${part}`));
  execFileSync('tar', [flags, 'archive', ...prepare(folder)], { cwd: folder, stdio: 'pipe' });
  return join(folder, 'archive');
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ name }) => name)
    .sort();
const installed = ['wmm2020.wmm', 'wmm2020.wmm.cof'];

test('install by name and by URL, from a server of our own', async () => {
  const bytes = readFileSync(archive('-cjf'));
  const server = createServer(({ url }, response) => {
    if (url === '/moved')
      response.writeHead(302, { location: '/magnetic-distrib/wmm2020.tar.bz2' }).end();
    else if (url === '/cut') response.end(bytes.subarray(0, 400));
    else response.writeHead(url === '/magnetic-distrib/wmm2020.tar.bz2' ? 200 : 404).end(bytes);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const mirror = `http://127.0.0.1:${server.address().port}`;
  const install = async (source) => {
    const data = scratchFolder();
    const args = [
      join(root, 'dist/cli/main.js'),
      'models',
      'install',
      source,
      '--mirror',
      mirror,
      '--data',
      data,
    ];
    const { stderr, code = 0 } = await promisify(execFile)(process.execPath, args).catch(
      (error) => error,
    );
    return { code, stderr, files: filesIn(data) };
  };
  expect(await install('wmm2020')).toMatchObject({ code: 0, files: installed });
  expect(await install(`${mirror}/moved`)).toMatchObject({ code: 0, files: installed });
  expect(await install('egm96-5')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/geoids-distrib\/egm96-5.tar.bz2.*404/),
    files: [],
  });
  expect(await install(`${mirror}/cut`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^geographiclib: .*cut short/m),
    files: [],
  });
});

test.each(['-cf', '-czf', '-cjf'])(
  'an archive (%s) that is cut short or damaged installs nothing',
  (flags) => {
    const file = archive(flags);
    const bytes = readFileSync(file);
    for (const spoilt of [
      bytes.subarray(0, 5),
      bytes.subarray(0, Math.min(1200, bytes.length >> 1)),
      Buffer.from(bytes).fill(7, 100, 200),
    ]) {
      const data = scratchFolder();
      writeFileSync(file, spoilt);
      const { status, stderr } = cli(['models', 'install', file, '--data', data]);
      expect([status, filesIn(data)]).toEqual([1, []]);
      expect(stderr).toMatch(/^geographiclib: the archive is damaged or cut short\n$/);
    }
  },
);

test.each(['-cf', '-czf'])('install a local archive (%s), and list it', (flags) => {
  const data = scratchFolder();
  const env = { ...process.env, GEOGRAPHICLIB_DATA: data };
  expect(cli(['models', 'install', archive(flags)], { env }).status).toBe(0);
  expect(filesIn(data)).toEqual(installed);
  expect(cli(['models', 'list'], { env }).stdout).toMatch(
    new RegExp(`egm96-15 .*wmm2020 +${data}`, 's'),
  );
});

test.each([
  ['a path that climbs', () => ['--transform=s,^,../../,', 'magnetic'], /outside its folder/],
  ['an absolute path', (folder) => [join(folder, 'magnetic')], /outside its folder/],
  [
    'a link',
    (folder) => [symlinkSync('..', join(folder, 'magnetic/up.pgm')) ?? 'magnetic'],
    /link/,
  ],
  [
    'a damaged model',
    (folder) => [writeFileSync(join(folder, 'magnetic/wmm2020.wmm.cof'), 'x') ?? 'magnetic'],
    /not a valid model/,
  ],
  [
    'no model',
    (folder) => [writeFileSync(join(folder, 'notes'), 'x') ?? 'notes'],
    /no geoid, gravity or magnetic model/,
  ],
])('an archive with %s installs nothing', (_, prepare, message) => {
  const outer = scratchFolder();
  const { status, stderr } = cli([
    'models',
    'install',
    archive('-czPf', prepare),
    '--data',
    join(outer, 'a/b'),
  ]);
  expect([status, filesIn(outer)]).toEqual([1, []]);
  expect(stderr).toMatch(message);
});

function imported(file, Class, kind, name) {
  const data = scratchFolder();
  expect(cli(['models', 'import', file, '--data', data])).toMatchObject({ status: 0, stderr: '' });
  return Class.load(name, { path: join(data, kind) });
}

for (const [file, name] of Object.entries({
  'WMM.COF': 'wmm2025',
  'WMMHR.COF': 'wmmhr2025',
  'igrf14coeffs.txt': 'igrf14',
  'IGRF14.shc': 'igrf14',
})) {
  testWithShared(`${file} imports as its ready-made twin`, `data/publishers/${file}`, () => {
    const ours = imported(shared(`data/publishers/${file}`), MagneticModel, 'magnetic', name);
    const twin = MagneticModel.load(name, { path: shared('data/magnetic') });
    for (const key of ['degree', 'order', 'minTime', 'maxTime', 'minHeight', 'maxHeight'])
      expect(ours[key]).toBe(twin[key]);
    const points = {
      time: uniform(500, twin.minTime, twin.maxTime, 4),
      ...globe(500),
      height: 1e3,
    };
    const [a, b] = [ours, twin].map((model) =>
      model.fieldBatch(points, { outputs: ['east', 'north', 'up', 'upRate'] }),
    );
    // A .shc file has the last epoch's values in place of their rates, which dividing rounds.
    for (const key in a)
      expectWithin(file.endsWith('shc') ? 1e-9 : 0, 500, (i) => Math.abs(a[key][i] - b[key][i]));
  });
}

testWithShared("imported JGM3 matches ICGEM's grid", 'data/gravity/JGM3.gdf', (text) => {
  const rows = table(text.split(/end_of_head.*/)[1]);
  const model = imported(shared('data/publishers/JGM3.gfc'), GravityModel, 'gravity', 'jgm3');
  const { east, north, up } = model.gravityBatch({
    lon: rows.map((row) => row[0]),
    lat: rows.map((row) => row[1]),
    height: 0,
  });
  expect(rows.length).toBe(703);
  // At the poles ICGEM leaves out the horizontal part.
  const size = (i) => (Math.abs(rows[i][1]) === 90 ? -up[i] : Math.hypot(east[i], north[i], up[i]));
  expectWithin(1e-13, 703, (i) => Math.abs(size(i) - rows[i][2] * 1e-5));
  expect(
    imported(shared('data/publishers/EGM2008_90.gfc'), GravityModel, 'gravity', 'egm2008').degree,
  ).toBe(90);
});

function gtx(south, west, step, rows, columns, heightAt) {
  const bytes = Buffer.alloc(40 + 4 * rows * columns);
  for (const [i, value] of [south, west, step, step].entries()) bytes.writeDoubleBE(value, 8 * i);
  for (const [i, value] of [rows, columns].entries()) bytes.writeInt32BE(value, 32 + 4 * i);
  for (let i = 0; i < rows * columns; i++)
    bytes.writeFloatBE(
      heightAt(south + step * Math.floor(i / columns), west + step * (i % columns)),
      40 + 4 * i,
    );
  return bytes;
}

test('a .gtx grid is turned the right way round', () => {
  const file = join(scratchFolder(), 'Slope.gtx');
  writeFileSync(
    file,
    gtx(-90, -180, 10, 19, 37, (lat, lon) => lat / 2 + lon / 10),
  );
  const grid = imported(file, Geoid, 'geoids', 'slope');
  expect(grid.height(35, -65)).toBeCloseTo(11, 2);
});

const cof = '2025.0 WMM-2025 11/13/2024\n1 0 -29000 0 1 0\n1 1 -1400 4500 1 1\n999999999\n';

test.each([
  ['a.cof', cof.replace('999999999', '2 0 1 0 0 0'), /cut short/],
  ['a.cof', cof.replace('1 1 ', '1 0 '), /line 3: .*twice/],
  ['a.cof', cof.replace('4500', '45OO'), /line 3: column 4 must be a number/],
  ['a.cof', cof.replace('1 1 ', '1000000000 1 '), /line 3: the degree/],
  ['a.gfc', gfcText(8).replace('max_degree 8', 'max_degree 1000000000'), /line 4: the degree/],
  ['a.gfc', gfcText(8).replace(/gfc 8 8.*\n/, ''), /degree 8 and order 8 are missing/],
  ['a.gfc', gfcText(8).replace('gfc 3 0', 'gfct 3 0'), /static/],
  ['a.gfc', gfcText(8, 4.28e13), /not a model of the Earth/],
  ['a.gfc', `norm unnormalized\n${gfcText(8)}`, /fully normalized/],
  ['a.shc', '1 1 2 6 5\n2000 2005\n1 0 1 2\n1 1 1 2\n1 -1 1 2\n', /spline/],
  ['a.gtx', gtx(20, -130, 10, 5, 6, () => 0), /whole Earth/],
  ['a.gtx', gtx(-90, 0, 90, 3, 4, () => -88.8888), /no data/],
  ['a.gtx', gtx(-90, 0, 90, 3, 4, () => 0).subarray(0, 60), /does not fit/],
  ['a.zip', '', /must be a .COF/],
])('a bad %s is refused (%#)', (name, contents, message) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), contents);
  expect(
    cli(['models', 'import', join(folder, name), '--data', join(folder, 'data')]),
  ).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Geoid, MagneticModel } from '..';
import { cli, root, shared, testWithShared } from './support/shared';

/** The tool cases of the library's tests/CMakeLists.txt. */
function libraryCases() {
  const text = readFileSync(join(root, 'deps/geographiclib/tests/CMakeLists.txt'), 'utf8');
  const variables = {};
  const cases = new Map();
  const conditions = [];
  const unquote = (word) =>
    word
      .replace(/^"|"$/g, '')
      .replace(/\\(.)/gs, (_, c) => ({ n: '\n', r: '\r', t: '\t' })[c] ?? c)
      .replace(/\$\{(\w+)\}/g, (whole, name) => variables[name] ?? whole);
  const commands = text
    .replace(/(^|\s)#.*$/gm, '')
    .matchAll(/(\w+) \(((?:"(?:\\.|[^"\\])*"|\([^()]*\)|[^()"])*)\)/g);
  for (const [, command, body] of commands) {
    const words = (body.match(/"(?:\\.|[^"\\])*"|\S+/g) ?? []).map(unquote);
    if (command === 'if')
      conditions.push({ holds: true, model: /^EXISTS .*\/(.*)"/.exec(body)?.[1] });
    if (command === 'else') conditions.at(-1).holds = false;
    if (command === 'endif') conditions.pop();
    if (conditions.some(({ holds }) => !holds)) continue;
    if (command === 'set') variables[words[0]] = words[1];
    if (command === 'add_test' && /^\w+$/.test(words[1]))
      cases.set(words[1], {
        name: words[1],
        args: words.slice(3),
        model: conditions.at(-1)?.model,
      });
    if (command !== 'set_tests_properties') continue;
    const at = words.indexOf('PROPERTIES');
    for (const name of words.slice(0, at)) {
      for (let i = at + 1; i < words.length; i += 2) cases.get(name)[words[i]] = words[i + 1];
    }
  }
  expect(cases.size).toBe(text.match(/^ *add_test \(NAME\s+\w/gm).length);
  return [...cases.values()];
}

describe("the library's own cases", () => {
  const cases = libraryCases();
  const lacking = cases.filter(({ model }) => model);
  console.warn(
    `Skipping ${lacking.length} tool cases that need ${[...new Set(lacking.map(({ model }) => model))].join(', ')}`,
  );
  test.each(cases.filter(({ model }) => !model))(
    '$name',
    ({ args, WILL_FAIL, PASS_REGULAR_EXPRESSION }) => {
      const { status, stdout, stderr } = cli(args);
      // A semicolon makes a list, of which any one may match.
      if (PASS_REGULAR_EXPRESSION)
        expect(stdout + stderr).toMatch(
          new RegExp(PASS_REGULAR_EXPRESSION.replaceAll(';', '|'), 's'),
        );
      else expect(status).toBe(WILL_FAIL ? 1 : 0);
    },
  );
});

test('the tools default to the bundled models', () => {
  expect(cli(['GeoidEval'], { input: '16.776 -3.009\n' }).stdout).toBe(
    `${Geoid.load().height(16.776, -3.009).toFixed(4)}\n`,
  );
  const { declination } = MagneticModel.load().field(2026.5, 51.48, 0, 0);
  expect(cli(['MagneticField'], { input: '2026.5 51.48 0 0\n' }).stdout.split(' ')[0]).toBe(
    declination.toFixed(2),
  );
});

testWithShared('the tools find installed models', 'data/gravity/wgs84.egm', () => {
  const env = { ...process.env, GEOGRAPHICLIB_DATA: shared('data') };
  expect(cli(['Gravity', '-n', 'wgs84'], { input: '0 0 0\n', env }).stdout).toMatch(/ -9\.78033\n/);
});

test('a missing model comes with advice', () => {
  const { status, stderr } = cli(['GeoidEval', '-n', 'absent'], { input: '0 0\n' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/models install absent/);
});

test('a colon after the seconds is refused', () => {
  expect(cli(['GeoConvert'], { input: '1:2:3:4:5 0\n' }).stdout).toMatch(
    /^ERROR: Extra text following seconds/,
  );
});

test('a closed pipe ends a tool', () => {
  const script = 'yes "1 2" | "$0" dist/cli/main.js GeoConvert -m | head -1';
  const { stdout, stderr, status } = spawnSync('sh', ['-c', script, process.execPath], {
    cwd: root,
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect([stdout, stderr, status]).toEqual(['31NCB8873610547\n', '', 0]);
});

// What a user is told when the addon cannot be loaded.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, root, scratchFolder } from './support/shared';

const platform = `${process.platform}-${process.arch}`;

/** A copy of the package that has no binary. */
function bareCopy() {
  const folder = scratchFolder();
  for (const part of ['dist', 'package.json', 'node_modules/node-gyp-build']) {
    fs.cpSync(join(root, part), join(folder, part), { recursive: true });
  }
  return folder;
}

function messageFrom(cwd, flags = []) {
  const script = "try { require('./dist') } catch (error) { console.log(error.message) }";
  // The sanitizers name their own build in this variable.
  const env = { ...process.env, GEOGRAPHICLIB_NATIVE_PREBUILD: undefined };
  const { stdout } = node([...flags, '-e', script], { cwd, env });
  expect(stdout).toContain(`cannot load its addon on ${platform}`);
  return stdout;
}

test('no binary for the platform', () => {
  expect(messageFrom(bareCopy())).toMatch(/Cause: .* has no binary.*\nRemedy: .*npm rebuild/);
});

test('a damaged binary', () => {
  const folder = bareCopy();
  fs.mkdirSync(join(folder, 'prebuilds', platform), { recursive: true });
  fs.writeFileSync(join(folder, 'prebuilds', platform, 'geographiclib.napi.node'), 'cut short');
  expect(messageFrom(folder)).toMatch(/Cause: .*napi\.node.*Remedy: install the package afresh/s);
});

test("code that has been moved into another's package", () => {
  const folder = bareCopy();
  fs.writeFileSync(join(folder, 'package.json'), '{ "name": "an-application" }');
  expect(messageFrom(folder)).toMatch(/Remedy: .*--external:geographiclib-native/);
});

test('addons that are switched off', () => {
  expect(messageFrom(root, ['--no-addons'])).toMatch(/Remedy: run Node without --no-addons/);
});

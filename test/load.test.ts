// What a user is told when the addon cannot be loaded, and the ways to compile it.
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { skipCompiler } from '../scripts/package/consumer.mjs';
import { node, root, scratchFolder } from './support/shared';

const platform = `${process.platform}-${process.arch}`;
const binary = 'build/Release/geographiclib.node';
// The sanitizers and the check of the prebuilds choose their binaries with these variables.
const env = { ...process.env, GEOGRAPHICLIB_NATIVE_PREBUILD: undefined, PREBUILDS_ONLY: undefined };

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
  const { stdout } = node([...flags, '-e', script], { cwd, env });
  expect(stdout).toContain(`cannot load its addon on ${platform}`);
  return stdout;
}

test('no binary for the platform', () => {
  expect(messageFrom(bareCopy())).toMatch(
    /Cause: .* has no binary.*\nRemedy: .*npx geographiclib build/,
  );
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

function expectLoads(cwd, flags = []) {
  const script = "require('./dist').mgrs.forward(0, 0) + process.env.LIBC";
  const { stdout, stderr } = node([...flags, '-p', script], { cwd, env });
  expect(stdout, stderr).toBe(`31NAA6602100000${process.env.LIBC}\n`);
}

describe("under Node's permission model", () => {
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
  const model = isStable ? '--permission' : '--experimental-permission';
  const reading = (folder, paths) => paths.map((path) => `--allow-fs-read=${join(folder, path)}`);

  function prebuiltCopy() {
    const folder = fs.realpathSync(bareCopy());
    fs.cpSync(join(root, binary), join(folder, 'prebuilds', platform, 'geographiclib.napi.node'));
    return folder;
  }

  test('it loads when it may read only its own files', () => {
    const folder = prebuiltCopy();
    expectLoads(folder, [model, '--allow-addons', ...reading(folder, ['*'])]);
  });

  test('it names the permission that it lacks', () => {
    const folder = prebuiltCopy();
    expect(messageFrom(folder, [model, ...reading(folder, ['*'])])).toMatch(
      /Remedy: .*--allow-addons/,
    );
    for (const paths of [['node_modules/*'], ['prebuilds/*']]) {
      const flags = reading(folder, ['dist/*', 'package.json', ...paths]);
      expect(messageFrom(folder, [model, '--allow-addons', ...flags])).toMatch(
        /Remedy: .*--allow-fs-read/,
      );
    }
  });
});

// scripts/check-package.mjs compiles the real sources.
describe('compiling', () => {
  function sourceCopy() {
    const folder = scratchFolder();
    for (const part of ['dist', 'package.json', 'scripts', 'CMakeLists.txt']) {
      fs.cpSync(join(root, part), join(folder, part), { recursive: true });
    }
    for (const part of ['deps', 'native']) fs.mkdirSync(join(folder, part));
    fs.symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    skipCompiler(folder, join(root, binary));
    return folder;
  }

  test('geographiclib build needs no addon, and a failure keeps the one that there is', () => {
    const cwd = sourceCopy();
    const build = (...args) => node(['dist/cli/main.js', 'build', ...args], { cwd, env });
    expect(build('--help').stdout).toMatch(/C\+\+17 compiler/);
    expect(build('--jobs', 'x').stderr).toMatch(/must be a whole number/);
    expect(build('--jobs', '1')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Built/),
    });
    expectLoads(cwd);

    fs.writeFileSync(join(cwd, 'binding.gyp'), 'damaged');
    expect(build()).toMatchObject({ status: 1, stderr: expect.stringMatching(/did not compile/) });
    expect(fs.readdirSync(join(cwd, 'build'))).toEqual(['Release']);
    expectLoads(cwd);
  });

  test("prebuildify makes this machine's binary once, and it is stale when a source changes", () => {
    const cwd = sourceCopy();
    const script = (name) => node([`scripts/prebuild/${name}.mjs`], { cwd, env });
    const { stdout, stderr } = script('build');
    expect(stdout, stderr).toMatch(`prebuilds/${platform}/geographiclib.napi`);
    expectLoads(cwd);
    expect(script('build')).toMatchObject({ stdout, stderr: '' });
    if (process.platform === 'linux') expect(script('complete').stderr).toMatch(/needs libraries/);
    fs.writeFileSync(join(cwd, 'native/new.cc'), '');
    expect(script('complete')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/is stale/),
    });
  });
});

// Tries the package with other package managers, runtimes and a bundler, and from a git URL.
// Usage: npm run check:installs -- [--tarball=<file>] [npm|pnpm|bun|deno|esbuild|git]...
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expectProbe, expectWorking, inProject, tarball } from './package/consumer.mjs';
import { tool } from './prebuild/tools.mjs';
import { main, root, run } from './run.mjs';

/** @type {string | undefined} */
let packed;

/**
 * @param {string} cwd
 * @param {string[]} [command]
 */
function install(cwd, command = ['npm', 'install']) {
  const [program, ...args] = command;
  packed ??= tarball();
  run(program, [...args, '--ignore-scripts', '--prefer-offline', packed], { cwd });
}

/** @type {Record<string, (cwd: string) => void>} */
const ways = {
  npm(cwd) {
    install(cwd);
    expectWorking(cwd);
  },

  pnpm(cwd) {
    install(cwd, [process.execPath, tool('pnpm'), 'add']);
    expectWorking(cwd);
  },

  bun(cwd) {
    install(cwd);
    expectProbe(cwd, [tool('bun'), 'probe.cjs']);
  },

  deno(cwd) {
    install(cwd);
    // Only the probe writes.
    const allowed = ['ffi', 'read', 'env', 'sys', 'write'].map((name) => `--allow-${name}`);
    process.env.DENO_NO_UPDATE_CHECK = '1';
    expectProbe(cwd, [tool('deno'), 'run', ...allowed, 'probe.cjs']);
  },

  esbuild(cwd) {
    install(cwd);
    /** @param {string[]} external */
    const bundleAndRun = (external) => {
      const outfile = join(cwd, 'out/bundle.cjs');
      const entryPoints = [join(cwd, 'probe.cjs')];
      buildSync({
        entryPoints,
        outfile,
        external,
        bundle: true,
        platform: 'node',
        logLevel: 'error',
      });
      expectProbe(cwd, [process.execPath, outfile]);
    };
    bundleAndRun(['geographiclib-native']);
    assert.throws(() => bundleAndRun([]), /Remedy: keep the package out of the bundle/);
  },

  // This installs the last commit, and compiles it.
  git(cwd) {
    run('npm', ['install', `git+${pathToFileURL(root)}`], { cwd });
    expectWorking(cwd);
  },
};

main(() => {
  const names = process.argv.slice(2).filter((arg) => !arg.startsWith('--tarball='));
  for (const name of names.length > 0 ? names : Object.keys(ways)) {
    assert.ok(name in ways, `No check ${name}. There are ${Object.keys(ways).join(', ')}`);
    inProject(ways[name]);
    console.log(`${name}: works`);
  }
});

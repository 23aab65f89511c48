// Runs the accuracy tests on a runtime for another platform.
import fs from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { root, run } from '../run.mjs';

/** The tests of numbers, beside the kernels', that need none of the development build's programs. */
const apiTests = ['utm', 'grid-codes', 'math'];

/**
 * Compiles tests to a folder as deep as test/support, so that their paths to the root still hold.
 * @param {string[]} entryPoints
 */
function compile(entryPoints) {
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints,
    outdir: 'build/emulated',
    entryNames: '[name]-[hash]',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    external: ['./dist/*'],
    metafile: true,
  });
  return Object.keys(metafile.outputs);
}

/**
 * @param {string[]} command What stands for `node`.
 * @param {NodeJS.ProcessEnv} env
 */
export function testEmulated([program, ...args], env) {
  const log = join(root, `build/emulated/${basename(program)}.log`);
  /** @type {(more: string[], settings?: object) => string} */
  const start = (more, settings) => {
    // Node under Wine can write to a file, but not to a Unix pipe.
    const output = fs.openSync(log, 'w');
    try {
      const stdio = /** @type {const} */ (['ignore', output, output]);
      run(program, [...args, ...more], { env: { ...env, ...settings }, stdio: [...stdio] });
    } finally {
      fs.closeSync(output);
      process.stderr.write(fs.readFileSync(log));
    }
    return fs.readFileSync(log, 'utf8').trim();
  };
  const tests = compile([
    'test/kernels/*.test.ts',
    ...apiTests.map((name) => `test/${name}.test.ts`),
  ]);
  const best = start(['-p', "require('geographiclib-native').info().simd"]);
  start(['scripts/package/probe.cjs']);
  const failed = tests.filter((file) => {
    try {
      start(['scripts/prebuild/run-tests.mjs', file], { GEOGRAPHICLIB_SIMD: best });
      return false;
    } catch {
      return true;
    }
  });
  if (failed.length > 0) throw new Error(`Tests failed in ${failed.join(', ')}`);
}

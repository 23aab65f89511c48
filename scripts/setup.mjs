// Takes a fresh clone to a working build, and skips each step whose inputs have not changed.
// Usage: node scripts/setup.mjs [--bench]
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { provideDependencies } from './dependencies.mjs';
import { main, root, run, runPackage } from './run.mjs';

/**
 * @param {string} path A file or a folder.
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!fs.existsSync(path)) return [];
  if (!fs.statSync(path).isDirectory()) return [path];
  return fs.readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Runs `work` unless `stamp` shows that it has succeeded on these same inputs.
 * @param {string} stamp Kept among the step's products, so that deleting them repeats the step.
 * @param {string[]} inputs
 * @param {() => void} work
 */
function step(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(fs.readFileSync(file));
  const digest = hash.digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest) return;
  fs.rmSync(stamp, { force: true });
  work();
  fs.mkdirSync(dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, digest);
}

function installPackages() {
  // Without --ignore-scripts, npm would build the addon a second time with node-gyp.
  const args = ['ci', '--ignore-scripts', '--include=dev', '--no-dry-run'];
  run('npm', args, { shell: process.platform === 'win32' });
}

function configure() {
  const strict = `--CDWARNINGS_AS_ERRORS=${process.env.CI ? 'ON' : 'OFF'}`;
  runPackage('cmake-js', 'cmake-js', [
    'configure',
    '--out=build/cmake',
    '--log-level=warn',
    strict,
  ]);
}

/** @param {string} target */
function compile(target) {
  const jobs = String(availableParallelism());
  run('cmake', ['--build', 'build/cmake', '--config', 'Release', '--target', target, '-j', jobs]);
}

function buildNative() {
  configure();
  compile('development');
  // Where node-gyp-build looks. A new file, as a running process may have the old one mapped.
  fs.rmSync('build/Release/geographiclib.node', { force: true });
  fs.cpSync('build/cmake/Release/geographiclib.node', 'build/Release/geographiclib.node');
}

function buildTypeScript() {
  for (const folder of ['dist', 'types']) fs.rmSync(folder, { recursive: true, force: true });
  runPackage('typescript', 'tsc', []);
  fs.chmodSync('dist/cli/main.js', 0o755);
}

function buildBenchmark() {
  configure();
  compile('loops');
  runPackage('typescript', 'tsc', ['-p', 'bench']);
}

main(() => {
  process.chdir(root);
  step('node_modules/.stamp', ['package-lock.json'], installPackages);
  provideDependencies();
  const versions = ['deps/geographiclib/include/GeographicLib/Config.h', 'deps/highway/hwy/base.h'];
  step(
    'build/Release/.stamp',
    ['native', 'CMakeLists.txt', 'scripts/repairs.mjs', ...versions],
    buildNative,
  );
  step('dist/.stamp', ['lib', 'tsconfig.json'], buildTypeScript);
  const modelInputs = ['scripts/bundle-models.mjs', 'lib/models/write.ts', 'package-lock.json'];
  step('data/.stamp', modelInputs, () => run(process.execPath, ['scripts/bundle-models.mjs']));
  if (process.argv.includes('--bench')) buildBenchmark();
});

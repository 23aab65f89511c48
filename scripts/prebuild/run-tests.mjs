// Runs compiled test files with vitest's own `test` and `expect`, but without Vite, whose binaries
// are for this machine and not for the one that is emulated.
// Usage: <runtime> run-tests.mjs <file>...
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startTests } from '@vitest/runner';
import { getTests } from '@vitest/runner/utils';

// A test that makes its data with the command line cannot start an emulated Node.
process.execPath = process.env.NODE_FOR_CHILDREN ?? process.execPath;

const files = await startTests(process.argv.slice(2), {
  config: /** @type {import('@vitest/runner').VitestRunnerConfig} */ (
    /** @type {unknown} */ ({
      root: process.cwd(),
      setupFiles: [],
      sequence: { hooks: 'stack', setupFiles: 'list', seed: 0 },
      maxConcurrency: 1,
      testTimeout: 900_000,
      hookTimeout: 900_000,
      retry: 0,
      tags: [],
    })
  ),
  onAfterRunSuite: (suite) => 'filepath' in suite && console.log(suite.result?.state, suite.name),
  importFile: (file) => import(pathToFileURL(resolve(file)).href),
});

const tests = getTests(files);
const failed = [...files, ...tests].filter(({ result }) => result?.errors?.length);
for (const { fullName, result } of failed) {
  console.log(`FAIL ${fullName}\n${result?.errors?.[0].stack?.slice(0, 1000)}\n`);
}
const passed = tests.filter(({ result }) => result?.state === 'pass').length;
const skipped = tests.filter(({ mode }) => mode === 'skip').length;
console.log(`${passed} passed, ${failed.length} failed, ${skipped} skipped`);
process.exitCode = failed.length === 0 && passed > 0 ? 0 : 1;

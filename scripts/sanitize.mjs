// Builds the addon with sanitizers, in a folder of its own, and runs tests against that build.
// Usage: node scripts/sanitize.mjs <address|thread> [arguments for vitest]. It needs Linux and g++.
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { main, root, run, runPackage } from './run.mjs';

/** @type {Record<string, { flags: string, runtime: string, hooks: string[], tests: string[] }>} */
const sanitizers = {
  address: {
    flags:
      '-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all ' +
      '-fno-sanitize-address-use-after-scope -D_GLIBCXX_ASSERTIONS',
    runtime: 'libasan.so',
    hooks: ['__asan_report_load8', '__ubsan_handle_'],
    tests: [],
  },
  thread: {
    // Kernels share nothing, so one instruction set shows as much as all of them.
    flags: '-fsanitize=thread -DHWY_COMPILE_ONLY_STATIC',
    runtime: 'libtsan.so',
    hooks: ['__tsan_write8'],
    tests: [
      '--project=api',
      'test/async',
      'test/batch',
      'test/addon',
      'test/models',
      'test/model-loading',
      'test/nearest',
    ],
  },
};

/**
 * @param {string} folder
 * @param {string} flags
 */
function build(folder, flags) {
  const out = join(folder, 'build');
  runPackage('cmake-js', 'cmake-js', [
    'configure',
    `--out=${out}`,
    '--log-level=warn',
    '--CDCMAKE_CXX_COMPILER=g++',
    `--CDSANITIZER_FLAGS=${flags}`,
    '--CDCMAKE_CXX_FLAGS_RELEASE=-Og -g1',
    `--CDCMAKE_PROJECT_INCLUDE=${join(root, 'scripts/sanitize.cmake')}`,
  ]);
  run('cmake', ['--build', out, '--target', 'addon', '-j', String(availableParallelism())]);
}

/**
 * What makes Node, and every process that a test starts, load that build.
 * @param {string} folder
 * @param {string} runtime
 * @param {string} reports
 */
function environment(folder, runtime, reports) {
  // Node is not instrumented, so the runtime must come first, and C++'s with it for exceptions.
  const libraries = [runtime, 'libstdc++.so'].map((file) =>
    run('g++', [`-print-file-name=${file}`], { stdio: 'pipe' }).trim(),
  );
  // Reports go to files, as a test may expect its child to fail, or ignore what it prints.
  const common = `log_path="${join(reports, 'report')}":allocator_may_return_null=1`;
  return {
    ...process.env,
    GEOGRAPHICLIB_NATIVE_PREBUILD: folder,
    LD_PRELOAD: libraries.join(':'),
    // Node leaves memory unfreed at exit. The soak is what looks for leaks.
    ASAN_OPTIONS: `${common}:detect_leaks=0`,
    UBSAN_OPTIONS: `${common}:print_stacktrace=1`,
    TSAN_OPTIONS: `${common}:ignore_noninstrumented_modules=1`,
  };
}

/** @param {string} reports */
function readReports(reports) {
  return fs
    .readdirSync(reports)
    .map((file) => fs.readFileSync(join(reports, file), 'utf8'))
    .filter((text) => /SUMMARY|runtime error|ERROR|FATAL/.test(text));
}

main(() => {
  const [name, ...chosen] = process.argv.slice(2);
  if (!Object.hasOwn(sanitizers, name)) throw new Error('name a sanitizer: address or thread');
  const { flags, runtime, hooks, tests } = sanitizers[name];
  const folder = join(root, 'build', name);
  build(folder, flags);

  const addon = fs.readFileSync(join(folder, 'build/Release/geographiclib.node'));
  for (const hook of hooks) {
    if (!addon.includes(hook)) throw new Error(`the build is not instrumented: it lacks ${hook}`);
  }

  const reports = join(folder, 'reports');
  fs.rmSync(reports, { recursive: true, force: true });
  fs.mkdirSync(reports);
  const env = environment(folder, runtime, reports);
  const probe = "require('geographiclib-native'); Object.keys(require.cache).join()";
  if (!run(process.execPath, ['-p', probe], { env, stdio: 'pipe' }).includes(folder))
    throw new Error(`the addon in ${folder} is not the one that loads`);
  try {
    const limits = ['--testTimeout=900000', `--maxWorkers=${availableParallelism()}`];
    const args = ['run', ...limits, ...(chosen.length > 0 ? chosen : tests)];
    runPackage('vitest', 'vitest', args, { env });
  } finally {
    for (const report of readReports(reports)) {
      console.error(report);
      process.exitCode = 1;
    }
  }
});

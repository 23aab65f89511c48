// Cross-compiles the package's binaries into prebuilds/, and skips those that are current.
// Usage: npm run prebuild -- [target]...
import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { provideDependencies } from '../dependencies.mjs';
import { main, root, run } from '../run.mjs';
import { runAsHook } from './hook.mjs';
import {
  binaryOf,
  buildFolderOf,
  recordBuild,
  sourceDigest,
  stateOf,
  targetsNamed,
} from './targets.mjs';
import { tool } from './tools.mjs';

const systems = { linux: 'Linux', win32: 'Windows', darwin: 'Darwin' };
const headers = join(root, 'node_modules/node-api-headers');
const includes = [join(headers, 'include'), join(root, 'node_modules/node-addon-api')];

/**
 * A DLL must name the program that supplies each function that it imports.
 * @param {string} zig
 * @param {string} folder
 */
function importLibrary(zig, folder) {
  const library = join(folder, 'node.lib');
  run(zig, [
    'dlltool',
    '-m',
    'i386:x86-64',
    '-d',
    join(headers, 'def/node_api.def'),
    '-l',
    library,
  ]);
  return library;
}

/**
 * Zig's runtime has stand-ins for parts of the C library, which the linker would prefer to the
 * system's own. They are far slower: its memcpy moves a byte at a time. divtc3, which we never call,
 * cannot link without them.
 * @param {string} zig
 */
function dropStandIns(zig) {
  const file = join(dirname(zig), 'lib/compiler_rt.zig');
  const standIn =
    /^.*compiler_rt\/(mem\w+|bcmp|sin|cos|sincos|tan|exp2?|log\d*|sqrt|fabs|fma|fmax|fmin|fmod|floor|ceil|round|trunc|divtc3)\.zig.*\n/gm;
  const text = fs.readFileSync(file, 'utf8');
  if (text.match(standIn)) fs.writeFileSync(file, text.replace(standIn, ''));
}

/**
 * The binaries hold parts of these runtimes.
 * @param {string} zig
 */
function copyLicences(zig) {
  const licences = {
    zig: 'LICENSE',
    llvm: 'lib/libcxx/LICENSE.TXT',
    mingw: 'lib/libc/mingw/COPYING',
  };
  for (const [name, file] of Object.entries(licences)) {
    fs.cpSync(join(dirname(zig), file), join(root, 'prebuilds/licences', `${name}.txt`));
  }
}

/** @param {import('./targets.mjs').Target} target */
function build(target) {
  const zig = tool('zig');
  dropStandIns(zig);
  const folder = buildFolderOf(target);
  fs.mkdirSync(folder, { recursive: true });
  const settings = {
    CMAKE_TOOLCHAIN_FILE: join(root, 'scripts/prebuild/zig.cmake'),
    CMAKE_BUILD_TYPE: 'Release',
    CMAKE_SYSTEM_NAME: systems[target.platform],
    CMAKE_LIBRARY_OUTPUT_DIRECTORY: join(folder, 'Release'),
    CMAKE_JS_INC: includes.join(';'),
    CMAKE_JS_LIB: target.platform === 'win32' ? importLibrary(zig, folder) : '',
    // Zig's C libraries all have threads built in, and CMake's probe cannot link.
    CMAKE_HAVE_LIBC_PTHREAD: 'ON',
    ZIG: zig,
    ZIG_TARGET: target.triple,
  };
  const cache = join(root, 'build/prebuild/zig-cache');
  const env = { ...process.env, ZIG_GLOBAL_CACHE_DIR: cache, ZIG_LOCAL_CACHE_DIR: cache };
  const definitions = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
  run('cmake', ['-S', root, '-B', folder, '--no-warn-unused-cli', ...definitions], { env });
  const jobs = process.env.JOBS ?? String(availableParallelism());
  run('cmake', ['--build', folder, '--target', 'addon', '-j', jobs], { env });

  const binary = join(root, binaryOf(target));
  // A new file, as a running process may have the old one mapped.
  fs.rmSync(binary, { force: true });
  fs.mkdirSync(dirname(binary), { recursive: true });
  fs.copyFileSync(join(folder, 'Release/geographiclib.node'), binary);
  copyLicences(zig);
}

main(() => {
  if (runAsHook()) return;
  if (!fs.existsSync(headers)) throw new Error('Run "npm run build" first');
  provideDependencies();
  for (const target of targetsNamed(process.argv.slice(2))) {
    const sources = sourceDigest();
    if (stateOf(target, sources) !== 'current') {
      build(target);
      recordBuild(target, sources);
    }
    console.log(binaryOf(target));
  }
});

// Finds and loads the binary for this platform, and explains a failure.
import { join } from 'node:path';
import { packageRoot } from './root';

const name = 'geographiclib-native';
const rebuild = `build it from the sources that the package carries, with "npm rebuild ${name} --build-from-source". That needs a C++17 compiler, Python and make`;

/** In a bundle this file has moved, and the folder above it may be a stranger's package with its own addon. */
function isOurPackage(): boolean {
  try {
    return require(join(packageRoot, 'package.json')).name === name;
  } catch {
    return false;
  }
}

function libc(): string {
  if (process.platform !== 'linux') return '';
  const report = process.report?.getReport() as { header?: { glibcVersionRuntime?: string } };
  const version = report?.header?.glibcVersionRuntime;
  return version ? ` with glibc ${version}` : ' with musl';
}

function failure(reason: string, remedy: string, cause?: unknown): Error {
  const platform = `${process.platform}-${process.arch}${libc()}, Node ${process.version}`;
  return new Error(
    `${name} cannot load its addon on ${platform}.\nCause: ${reason.trim()}\nRemedy: ${remedy}.`,
    { cause },
  );
}

function remedyFor(file: string, error: NodeJS.ErrnoException): string {
  if (error.code === 'ERR_DLOPEN_DISABLED') {
    return 'run Node without --no-addons, and with --allow-addons under the permission model';
  }
  if (error.name === 'NotCapable') return 'run Deno with --allow-ffi';
  if (file.endsWith('.glibc.node') && libc() === ' with musl') {
    return 'set LIBC=musl, as only Alpine is known to use musl';
  }
  return `install the package afresh on this machine, or ${rebuild}`;
}

/** The addon's exports. */
export function loadAddon(): unknown {
  if (!isOurPackage()) {
    throw failure(
      `its code is running from ${__dirname}, outside its package, as happens in a bundle`,
      `keep the package out of the bundle (for esbuild, --external:${name}), and deploy it in node_modules`,
    );
  }
  const binaries: { resolve(root: string): string } = require('node-gyp-build/node-gyp-build.js');
  let file: string;
  try {
    file = binaries.resolve(packageRoot);
  } catch (error) {
    throw failure(`${packageRoot} has no binary for this platform`, rebuild, error);
  }
  try {
    return require(file);
  } catch (error) {
    throw failure((error as Error).message, remedyFor(file, error as Error), error);
  }
}

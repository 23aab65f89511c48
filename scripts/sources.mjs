// Prints the one list of C++ sources that CMakeLists.txt and binding.gyp both read.
// Usage: node scripts/sources.mjs <addon|geographiclib|highway>...
// Paths are relative, because gyp's makefiles break on a space in an absolute one.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { provideDependencies } from './dependencies.mjs';
import { main, root } from './run.mjs';

/**
 * @param {string} folder
 * @param {string} extension
 */
function filesIn(folder, extension) {
  return readdirSync(join(root, folder))
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => `${folder}/${file}`);
}

main(() => {
  provideDependencies();
  /** @type {Record<string, string[]>} */
  const parts = {
    addon: ['kernels', 'text', 'csv', 'ops', 'tools', 'binding'].flatMap((layer) =>
      filesIn(`native/${layer}`, '.cc'),
    ),
    geographiclib: filesIn('deps/geographiclib/src', '.cpp'),
    // Run-time dispatch is all that we link. Later versions moved Abort to a file of its own.
    highway: ['targets', 'per_target', 'abort']
      .map((name) => `deps/highway/hwy/${name}.cc`)
      .filter((file) => existsSync(join(root, file))),
  };
  for (const part of process.argv.slice(2)) console.log(parts[part].join('\n'));
});

// Tells whether the inputs of a build have changed.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!fs.statSync(join(root, path)).isDirectory()) return [path];
  return fs.readdirSync(join(root, path)).flatMap((name) => filesUnder(`${path}/${name}`));
}

/** @param {string[]} paths Files and folders, from the project's root. */
export function digestOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder).sort()) {
    hash.update(file).update(fs.readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

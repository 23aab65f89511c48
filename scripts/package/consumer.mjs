// A user's project, outside the checkout and in a path with a space.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from '../run.mjs';

/**
 * Gives `work` an empty project, and removes it afterwards.
 * @param {(project: string) => void} work
 */
export function inProject(work) {
  const project = fs.mkdtempSync(join(tmpdir(), 'geographiclib package '));
  try {
    fs.writeFileSync(join(project, 'package.json'), '{}');
    fs.copyFileSync(join(root, 'scripts/package/probe.cjs'), join(project, 'probe.cjs'));
    work(project);
  } finally {
    fs.rmSync(project, { recursive: true, force: true });
  }
}

/** The tarball that `--tarball=<file>` names, or else a new one. */
export function tarball() {
  const given = process.argv.find((arg) => arg.startsWith('--tarball='));
  if (given) return fs.realpathSync(given.slice('--tarball='.length));
  const folder = join(root, 'build/package');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  run('npm', ['pack', '--silent', '--pack-destination', folder]);
  return join(folder, fs.readdirSync(folder)[0]);
}

/**
 * @param {string} cwd
 * @param {string[]} command A runtime, and a script that is or holds probe.cjs.
 */
export function expectProbe(cwd, [program, ...args]) {
  assert.match(run(program, args, { cwd, stdio: 'pipe' }), /^works/);
}

/**
 * Runs the library, the bundled models and the command line.
 * @param {string} cwd
 */
export function expectWorking(cwd) {
  expectProbe(cwd, [process.execPath, 'probe.cjs']);
  const command = join(cwd, 'node_modules/.bin/geographiclib');
  const options = { cwd, input: 'lat,lon\n0,0\n', stdio: /** @type {const} */ ('pipe') };
  assert.match(run(command, ['convert', '--to', 'mgrs'], options), /^0,0,31NAA6602100000$/m);
}

// Puts the sources of GeographicLib and Highway in deps/.
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { repairGeographicLib } from './repairs.mjs';
import { root, run } from './run.mjs';

/**
 * @typedef {object} Dependency
 * @property {string} name Its folder in deps/, and Debian's name for the source package.
 * @property {string} variable Names a folder or tarball to use instead of Debian's.
 * @property {string} marker A file that shows a folder to hold these sources.
 * @property {string} versions
 * @property {(folder: string) => void} [prepare]
 */

/** @type {Dependency[]} */
const dependencies = [
  {
    name: 'geographiclib',
    variable: 'GEOGRAPHICLIB_SOURCE',
    marker: 'src/UTMUPS.cpp',
    versions: 'GeographicLib 2.1.2 or later',
    prepare: prepareGeographicLib,
  },
  {
    name: 'highway',
    variable: 'HIGHWAY_SOURCE',
    marker: 'hwy/highway.h',
    versions: 'Highway 1.0.3 or later',
  },
];

const deps = join(root, 'deps');

/** Provides whichever sources are not there yet. */
export function provideDependencies() {
  const absent = dependencies.filter(
    ({ name, marker }) => !fs.existsSync(join(deps, name, marker)),
  );
  if (absent.length > 0) provideAll(absent);
  repairGeographicLib(join(deps, 'geographiclib'));
  gatherToolHeaders(join(deps, 'geographiclib/tools'));
}

/**
 * Lists what this version's tools include, for native/tools/tools.cc.
 * @param {string} folder
 */
function gatherToolHeaders(folder) {
  if (fs.existsSync(join(folder, 'tool_headers.h'))) return;
  const sources = fs.readdirSync(folder).filter((file) => file.endsWith('.cpp'));
  const lines = sources.flatMap(
    (file) => fs.readFileSync(join(folder, file), 'utf8').match(/^#include <.*>/gm) ?? [],
  );
  fs.writeFileSync(join(folder, 'tool_headers.h'), `${[...new Set(lines)].join('\n')}\n`);
}

/** @param {Dependency[]} absent */
function provideAll(absent) {
  fs.mkdirSync(deps, { recursive: true });
  // Work beside the destination and rename, so that an interrupted run leaves no half a folder.
  const work = fs.mkdtempSync(join(deps, '.work-'));
  try {
    for (const dependency of absent) provide(dependency, work);
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

/**
 * @param {Dependency} dependency
 * @param {string} work
 */
function provide({ name, variable, marker, versions, prepare }, work) {
  const folder = join(work, name);
  try {
    const supplied = process.env[variable];
    const source = supplied ? resolve(supplied) : downloadFromDebian(name, work);
    if (fs.statSync(source).isDirectory()) {
      fs.cpSync(source, folder, { recursive: true });
    } else {
      fs.mkdirSync(folder);
      run('tar', ['-xf', source, '-C', folder, '--strip-components=1', '--no-same-owner']);
    }
    if (!fs.existsSync(join(folder, marker))) throw new Error(`${source} has no ${marker}`);
  } catch (error) {
    throw new Error(
      `Cannot get the sources of ${name}: ${error instanceof Error ? error.message : error}\n` +
        `Set ${variable} to a folder or tarball that holds the sources of ${versions}.`,
    );
  }
  prepare?.(folder);
  fs.rmSync(join(deps, name), { recursive: true, force: true });
  fs.renameSync(folder, join(deps, name));
}

/**
 * Downloads with private apt lists, which needs no root and leaves the system's settings alone.
 * @param {string} name
 * @param {string} work
 * @returns {string} The upstream tarball.
 */
function downloadFromDebian(name, work) {
  console.error(`Fetching Debian's source package ${name}`);
  const apt = join(work, 'apt');
  const settings = [
    `Dir::Etc::SourceList=${join(apt, 'sources.list')}`,
    `Dir::Etc::SourceParts=${join(apt, 'parts')}`,
    `Dir::State::Lists=${join(apt, 'lists')}`,
    `Dir::Cache=${join(apt, 'cache')}`,
  ].flatMap((setting) => ['-o', setting]);
  if (!fs.existsSync(apt)) {
    for (const folder of ['parts', 'lists/partial', 'cache']) {
      fs.mkdirSync(join(apt, folder), { recursive: true });
    }
    fs.writeFileSync(join(apt, 'sources.list'), sourceList());
    run('apt-get', [...settings, 'update'], { stdio: 'pipe' });
  }
  run('apt-get', [...settings, 'source', '--download-only', name], { cwd: apt, stdio: 'pipe' });
  const tarball = fs.readdirSync(apt).find((file) => {
    return file.startsWith(`${name}_`) && /\.orig\.tar\.\w+$/.test(file);
  });
  if (!tarball) throw new Error('apt-get fetched no upstream tarball');
  return join(apt, tarball);
}

/** A `deb-src` line for the machine's own mirror and suite. */
function sourceList() {
  const suite = /^VERSION_CODENAME="?(\w+)/m.exec(fs.readFileSync('/etc/os-release', 'utf8'))?.[1];
  const format = '$(REPO_URI) $(RELEASE) $(COMPONENT)';
  const lines = run('apt-get', ['indextargets', '--no-release-info', '--format', format], {
    stdio: 'pipe',
  })
    .split('\n')
    .filter((line) => line.endsWith(` ${suite} main`) || line.endsWith(` ${suite} universe`));
  if (lines.length === 0) throw new Error(`apt knows no mirror for the suite ${suite}`);
  return [...new Set(lines)].map((line) => `deb-src ${line}\n`).join('');
}

/** @param {string} folder */
function prepareGeographicLib(folder) {
  writeConfigHeader(folder);
  // This header is not among the installed ones, and its place depends on the version.
  for (const place of ['examples', 'experimental']) {
    const header = join(folder, place, 'JacobiConformal.hpp');
    if (fs.existsSync(header))
      fs.cpSync(header, join(folder, 'include/GeographicLib/JacobiConformal.hpp'));
  }
}

/**
 * Fills in Config.h as GeographicLib's own build would for a static library of doubles.
 * @param {string} folder
 */
function writeConfigHeader(folder) {
  const project = fs.readFileSync(join(folder, 'CMakeLists.txt'), 'utf8');
  const [major, minor, patch] = ['MAJOR', 'MINOR', 'PATCH'].map((part) => {
    return new RegExp(`PROJECT_VERSION_${part} (\\d+)`).exec(project)?.[1] ?? '0';
  });
  /** @type {Record<string, string>} */
  const values = {
    PROJECT_VERSION: patch === '0' ? `${major}.${minor}` : `${major}.${minor}.${patch}`,
    PROJECT_VERSION_MAJOR: major,
    PROJECT_VERSION_MINOR: minor,
    PROJECT_VERSION_PATCH: patch,
    GEOGRAPHICLIB_DATA: '/usr/local/share/GeographicLib',
    GEOGRAPHICLIB_PRECISION: '2',
  };
  const header = join(folder, 'include/GeographicLib/Config.h');
  const text = fs
    .readFileSync(`${header}.in`, 'utf8')
    .replace(/#cmakedefine01 (\w+)/g, '#define $1 0')
    .replace(/@(\w+)@/g, (_, key) => values[key] ?? '0');
  fs.writeFileSync(header, text);
}

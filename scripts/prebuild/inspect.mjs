// What a binary's headers must show: its processor, what it needs of the system, and what it exports.
import assert from 'node:assert/strict';
import { run } from '../run.mjs';
import { binaryOf } from './targets.mjs';
import { needDebian } from './tools.mjs';

/** @typedef {import('./targets.mjs').Target} Target */

const entryPoints = ['napi_register_module_v1', 'node_api_module_get_api_version_v1'];

/**
 * @param {string} program One of LLVM's, which read every format.
 * @param {string[]} args
 */
const llvm = (program, ...args) =>
  run(`llvm-${program}`, args, { stdio: 'pipe', maxBuffer: 2 ** 28 });

/**
 * The first group of each match, without repeats.
 * @param {string} text
 * @param {RegExp} pattern
 */
const found = (text, pattern) => [...new Set([...text.matchAll(pattern)].map((m) => m[1]))].sort();

/**
 * @param {string[]} needs
 * @param {RegExp} allowed
 */
function expectOnly(needs, allowed) {
  assert.notEqual(needs.length, 0, 'found nothing, so the listing was misread');
  const others = needs.filter((name) => !allowed.test(name));
  assert.deepEqual(others, [], `it needs ${others}, which the system may lack`);
}

/** @param {string[]} imports */
function expectStaticRuntime(imports) {
  assert.ok(imports.includes('napi_create_function'), 'the imports were misread');
  assert.ok(imports.includes('memcpy'), "it has a stand-in for the system's memcpy");
  const cpp = imports.filter((name) => /^(_Z|__cxa_throw|__gxx_personality)/.test(name));
  assert.deepEqual(cpp, [], `it leaves C++ symbols to the system: ${cpp}`);
}

/** @param {string[]} unbound Imports that name no library, which the linker leaves unchecked. */
function expectFromNode(unbound) {
  expectOnly(unbound, /^(napi|node_api)_/);
}

/** @type {Record<Target['platform'], (file: string, target: Target) => string>} */
const inspectors = {
  linux(file, { libc }) {
    const headers = llvm('readelf', '--dynamic', '--version-info', file);
    const libraries = found(headers, /NEEDED.*\[(.*)\]/g);
    expectOnly(libraries, libc === 'musl' ? /^libc\.so$/ : /^(lib(c|m|dl|pthread)\.so|ld-linux)/);
    const symbols = (/** @type {string} */ which) =>
      found(llvm('nm', '-D', which, file), / ([^\s@]+)(@.*)?$/gm);
    assert.deepEqual(symbols('--defined-only'), entryPoints);
    expectStaticRuntime(symbols('--undefined-only'));
    const minors = found(headers, /GLIBC_2\.(\d+)/g).map(Number);
    if (libc === 'musl') {
      assert.deepEqual(minors, []);
      return `needs only ${libraries}`;
    }
    expectFromNode(found(llvm('nm', '-D', file), / U ([^\s@]+)$/gm));
    const newest = Math.max(...minors);
    assert.ok(newest > 0 && newest <= 28, `it needs glibc 2.${newest}`);
    return `needs glibc 2.${newest}, and only ${libraries.join(', ')}`;
  },

  win32(file) {
    const imports = llvm('readobj', '--coff-imports', file);
    const libraries = found(imports, /Name: (\S+)/g);
    expectOnly(libraries, /^(node\.exe|(kernel32|msvcrt|ntdll|advapi32)\.dll)$/i);
    expectStaticRuntime(found(imports, /Symbol: (\S+)/g));
    const exported = found(llvm('readobj', '--coff-exports', file), /Name: (\S+)/g);
    for (const name of entryPoints) assert.ok(exported.includes(name), `it lacks ${name}`);
    return `needs only ${libraries.join(', ')}`;
  },

  darwin(file, { arch }) {
    const commands = llvm('objdump', '--macho', '--private-headers', file);
    const libraries = found(commands, /LC_LOAD_DYLIB\n.*\n\s*name (\S+)/g);
    expectOnly(libraries, /^\/usr\/lib\/libSystem\.B\.dylib$/);
    assert.deepEqual(found(commands, /minos (\S+)/g), ['11.0']);
    // Errors travel as C++ exceptions, and Apple's processors run no unsigned code.
    assert.match(commands, /sectname __unwind_info/);
    if (arch === 'arm64') assert.match(commands, /LC_CODE_SIGNATURE/);
    expectStaticRuntime(found(llvm('nm', '--undefined-only', file), /^_(\S+)$/gm));
    expectFromNode(found(llvm('nm', '-m', file), / _(\S+) \(dynamically looked up\)/g));
    const exported = found(llvm('objdump', '--macho', '--exports-trie', file), / _(\S+)/g);
    for (const name of entryPoints) assert.ok(exported.includes(name), `it lacks ${name}`);
    return `needs macOS 11.0, and only ${libraries}`;
  },
};

/**
 * Throws unless the target's binary is fit to ship.
 * @param {Target} target
 * @returns {string} What it needs.
 */
export function inspect(target) {
  needDebian(['llvm']);
  const file = binaryOf(target);
  const processors = found(llvm('readobj', '--file-headers', file), /^Arch: (\S+)/gm);
  assert.deepEqual(processors, [{ x64: 'x86_64', arm64: 'aarch64' }[target.arch]]);
  return inspectors[target.platform](file, target);
}

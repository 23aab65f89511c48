// A JavaScript runtime on musl. Neither npm nor Debian has such a Node, but npm has such a Bun.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../run.mjs';
import { needDebian, tool } from './tools.mjs';

/** What Debian's libstdc++ asks of glibc, and musl lacks. Bun neither throws nor draws from it. */
const standIns = `
  char __libc_single_threaded = 0;
  int _dl_find_object() { __builtin_trap(); }
  int arc4random() { __builtin_trap(); }`;

/**
 * Bun, unlike our addon, needs a shared libstdc++, so one is linked for it from Debian's static one.
 * @returns {{ program: string, libraries: string }}
 */
export function muslRuntime() {
  needDebian(['musl', 'g++']);
  const program = tool('bun-musl');
  const libraries = dirname(program);
  const library = join(libraries, 'libstdc++.so.6');
  if (!fs.existsSync(library)) {
    const imports = run('nm', ['-D', program], { stdio: 'pipe' });
    const wanted = (imports.match(/\b(_Z|__cxa_|__dynamic_cast|__once)\w*/g) ?? []).map(
      (name) => `-Wl,-u,${name}`,
    );
    const archives = ['-Wl,-Bstatic', '-lstdc++', '-lgcc_eh', '-lgcc'];
    const flags = ['-shared', '-fPIC', '-nodefaultlibs', '-o', library];
    run('gcc', [...flags, '-xc', '-', ...wanted, ...archives], { input: standIns, stdio: 'pipe' });
  }
  return { program, libraries };
}

// The install script, which is only a fallback: it compiles the addon if no binary loads.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

// A checkout is built by the prepare script, which npm runs next.
if (!existsSync(new URL('setup.mjs', import.meta.url))) {
  createRequire(import.meta.url)('node-gyp-build/bin.js');
}

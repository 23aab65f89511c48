import { join } from 'node:path';

/** The package's folder. This code runs from dist/library.js, where scripts/bundle.mjs puts it. */
export const packageRoot = join(__dirname, '..');

// Copies to types/ the declarations that the package's entries reach, and leaves out the rest.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';

const compiled = join(root, 'build/modules');
const manifest = fs.readFileSync(join(root, 'package.json'), 'utf8');
const reached = new Set(manifest.match(/(?<="\.\/types\/)[^"]+/g));

// A set's iterator also visits what is added meanwhile.
for (const file of reached) {
  const text = fs.readFileSync(join(compiled, file), 'utf8');
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.'))
      reached.add(join(dirname(file), `${fileName.replace(/\.js$/, '')}.d.ts`));
  }
  fs.cpSync(join(compiled, file), join(root, 'types', file));
}

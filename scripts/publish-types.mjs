// Copies to types/ the declarations that the package's entries reach, and leaves out the rest.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';

const compiled = join(root, 'build/modules');
const manifest = fs.readFileSync(join(root, 'package.json'), 'utf8');
const entries = manifest.match(/(?<="\.\/types\/)[^"]+/g) ?? [];
const program = ts.createProgram(
  entries.map((file) => join(compiled, file)),
  { module: ts.ModuleKind.Node16, noLib: true, types: [] },
);

for (const { fileName } of program.getSourceFiles()) {
  const file = relative(compiled, fileName);
  if (!file.startsWith('..')) fs.cpSync(fileName, join(root, 'types', file));
}

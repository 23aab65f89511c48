// Finds the examples in the manual and the documentation comments, and runs those in JavaScript.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import ts from 'typescript';
import { root } from './shared';

export interface Example {
  file: string;
  line: number;
  language: string;
  code: string;
  /** From `<!-- not run: the reason -->` before a block. */
  excuse?: string;
}

const require = createRequire(join(root, 'package.json'));
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

export const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

export const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')];

function find(file: string, pattern: RegExp): Example[] {
  const text = readFileSync(join(root, file), 'utf8');
  return [...text.matchAll(pattern)].map(({ index, groups }) => ({
    file,
    line: text.slice(0, index).split('\n').length,
    language: 'js',
    code: '',
    ...groups,
  }));
}

export const blocksOf = (file: string): Example[] =>
  find(
    file,
    /(?:<!-- not run: (?<excuse>[^\n]+) -->\s+)?```(?<language>\w*)\r?\n(?<code>.*?)```/gs,
  );

export const commentsOf = (file: string): Example[] =>
  find(file, /@example\s(?<code>.*?)(?=\*\/|\* @)/gs).map((example) => ({
    ...example,
    code: example.code.replace(/^ *\* ?/gm, ''),
  }));

/** A number of which only the first digits are stated. */
class Cut {
  constructor(readonly digits: string) {}
}

const rest = Symbol('…');

function parseStated(text: string): unknown {
  const tokens = /'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|(-?[\d.]+)…|(…)/g;
  const source = text.replace(tokens, (token, digits, more) =>
    digits ? `new Cut('${digits}')` : more ? '[rest]: true' : token,
  );
  return new Function('Cut', 'rest', `return (${source});`)(Cut, rest);
}

function matches(actual: unknown, stated: unknown): boolean {
  if (stated instanceof Cut) {
    const digits = stated.digits.includes('.') ? stated.digits : `${stated.digits}.`;
    return typeof actual === 'number' && actual.toFixed(30).startsWith(digits);
  }
  if (typeof stated === 'string' && stated.endsWith('…'))
    return typeof actual === 'string' && actual.startsWith(stated.slice(0, -1));
  if (typeof stated !== 'object' || stated === null) return Object.is(actual, stated);
  if (typeof actual !== 'object' || actual === null) return false;
  const entries = Object.entries(stated);
  return (
    (rest in stated || Object.keys(actual).length === entries.length) &&
    entries.every(([key, value]) => key in actual && matches(actual[key], value))
  );
}

/** A comment that starts like a value states one. Any other is prose. */
const statement =
  /^[ \t]*\/\/ ((?:[-\d'"[{]|(?:true|false|null|undefined|NaN|Infinity|throws)\b).*)/;

async function check(evaluate: () => Promise<[unknown]>, stated: string): Promise<string[]> {
  const [, code] = /^throws (\w+)$/.exec(stated) ?? [];
  if (code) {
    const outcome = await evaluate().then(
      ([value]) => `the value ${inspect(value)}`,
      (error) => error.code ?? error.name,
    );
    return outcome === code ? [] : [`states that it ${stated}, but gives ${outcome}`];
  }
  const [actual] = await evaluate();
  return matches(actual, parseStated(stated))
    ? []
    : [`states ${stated}, but gives ${inspect(actual, { breakLength: Infinity })}`];
}

function withChecks(code: string): string {
  const visit = (node: ts.Node): void => {
    const [, stated] =
      (ts.isExpressionStatement(node) && statement.exec(code.slice(node.end))) || [];
    if (stated) {
      // In an array, so that a forgotten `await` is not supplied.
      const value = (node as ts.ExpressionStatement).expression.getText();
      const call = `await $check(async () => [${value}], ${JSON.stringify(stated.trim())});`;
      edits.unshift([node.getStart(), node.end, call]);
    } else ts.forEachChild(node, visit);
  };
  const edits: [number, number, string][] = [];
  visit(ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true));
  return edits.reduce(
    (text, [from, to, call]) => text.slice(0, from) + call + text.slice(to),
    code,
  );
}

/** What a comment's example may use with no import: the main entry, and that of its own file. */
function namesInScope(file: string): Record<string, unknown> {
  if (!file.startsWith('lib/')) return {};
  const own = Object.keys(require('./package.json').exports)
    .filter((entry) => entry !== '.' && file.startsWith(`lib/${entry.slice(2)}`))
    .map((entry) => require(`geographiclib-native${entry.slice(1)}`));
  const { default: _, ...names } = Object.assign({}, require('geographiclib-native'), ...own);
  return names;
}

/** Runs an example, and returns each stated value that is wrong. */
export async function runExample({
  file,
  code,
}: Pick<Example, 'file' | 'code'>): Promise<string[]> {
  const { outputText } = ts.transpileModule(withChecks(code), {
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      esModuleInterop: true,
    },
  });
  const faults: string[] = [];
  const $check = async (evaluate: () => Promise<[unknown]>, stated: string): Promise<void> => {
    faults.push(...(await check(evaluate, stated)));
  };
  const scope = { ...namesInScope(file), require, exports: {}, $check };
  // In a block, so that the example may declare a name that is in scope.
  await new AsyncFunction(...Object.keys(scope), `{${outputText}\n}`)(...Object.values(scope));
  return faults;
}

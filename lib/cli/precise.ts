// `geographiclib --precise`: the tools that scripts/precise/build.mjs compiles in high precision.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join, resolve } from 'node:path';
import { packageRoot } from '../core/root';
import { tools, withModel } from './tools';

const quadBits = 113;
const mostBits = 100_000;
const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The library takes what it cannot read for 256, and a leading zero for octal. */
function requestedBits(): number | undefined {
  const text = process.env.GEOGRAPHICLIB_DIGITS;
  if (!text) return undefined;
  const bits = /^[1-9]\d*$/.test(text) ? Number(text) : 0;
  if (bits < 2 || bits > mostBits)
    throw new Error(
      `GEOGRAPHICLIB_DIGITS must be a whole number of bits from 2 to ${mostBits}, not "${text}"`,
    );
  return bits;
}

/** MPFR serves any number of bits. Quadruple precision is quicker for its own, or stands in. */
function findProgram(bits: number | undefined): string {
  const folder = resolve(process.env.GEOGRAPHICLIB_PRECISE || join(packageRoot, 'build/precise'));
  const [mpfr, quad] = ['mpfr', 'quad']
    .map((name) => join(folder, name, 'tools'))
    .map((program) => (existsSync(program) ? program : undefined));
  const program = bits === quadBits ? (quad ?? mpfr) : (mpfr ?? (bits ? undefined : quad));
  if (program) return program;
  throw new Error(
    quad
      ? `GEOGRAPHICLIB_DIGITS=${bits} needs MPFR, and ${folder} has only quadruple precision (${quadBits} bits). Run: npx geographiclib build --precise mpfr`
      : `--precise needs the high-precision tools, which are not in ${folder}. To fetch what they need and compile them, run: npx geographiclib build --precise`,
  );
}

async function run(program: string, args: string[], settings: NodeJS.ProcessEnv): Promise<number> {
  // Before it starts, or an early signal would end us and leave it running.
  for (const signal of stopSignals) process.on(signal, () => child.kill(signal));
  const child = spawn(program, args, { stdio: 'inherit', env: { ...process.env, ...settings } });
  const [status, signal] = (await once(child, 'exit')) as [number, NodeJS.Signals | null];
  if (!signal) return status;
  if (!child.killed && signal !== 'SIGPIPE' && signal !== 'SIGINT')
    console.error(`geographiclib: ${args[0]} ended with ${signal}`);
  return 128 + constants.signals[signal];
}

export function runPreciseTool([name, ...args]: string[]): Promise<number> {
  if (!Object.hasOwn(tools, name))
    throw new Error(`--precise must be followed by one of ${Object.keys(tools).join(', ')}`);
  const bits = requestedBits();
  const program = findProgram(bits);
  if (bits && bits < quadBits) {
    const digits = Math.floor(bits * Math.log10(2));
    console.error(
      `geographiclib: GEOGRAPHICLIB_DIGITS counts bits, so ${bits} gives about ${digits} decimal digits`,
    );
  }
  return withModel(name, args, (settings) => run(program, [name, ...args], settings));
}

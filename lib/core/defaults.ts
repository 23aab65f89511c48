// The defaults that `configure` changes, and the checks of the options that override them.
import { availableParallelism } from 'node:os';
import { checkChoice, checkInteger } from './checks';

const maxThreads = 1024;
const engines = ['fast', 'reference'] as const;

export const defaults = { threads: Math.min(availableParallelism(), maxThreads), fast: true };

export function readThreads(value: unknown): number {
  return value === undefined ? defaults.threads : checkInteger('threads', value, 1, maxThreads);
}

/** Whether the option `engine` lets kernels run. */
export function readEngine(value: unknown): boolean {
  return value === undefined ? defaults.fast : checkChoice('engine', value, engines) === 'fast';
}

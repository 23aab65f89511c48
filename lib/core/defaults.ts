// The defaults that `configure` changes, and the checks of the options that override them.
import { availableParallelism } from 'node:os';
import { checkChoice, checkInteger } from './checks';
import { cpuQuota } from './cpu-quota';

const maxThreads = 1024;
const engines = ['fast', 'reference'] as const;

/** Threads beyond a quota would spend it early, and the kernel would then pause the event loop too. */
const cores = Math.min(availableParallelism(), Math.max(Math.floor(cpuQuota()), 1), maxThreads);

export const defaults = { threads: cores, fast: true };

export function readThreads(value: unknown): number {
  return value === undefined ? defaults.threads : checkInteger('threads', value, 1, maxThreads);
}

/** Whether the option `engine` lets kernels run. */
export function readEngine(value: unknown): boolean {
  return value === undefined ? defaults.fast : checkChoice('engine', value, engines) === 'fast';
}

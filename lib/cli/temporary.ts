import { rmSync } from 'node:fs';

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work`, and removes `path` afterwards, also when Ctrl-C ends the process. */
export async function removingAfter<Result>(
  path: string,
  work: () => Promise<Result>,
): Promise<Result> {
  function remove(): void {
    for (const signal of signals) process.off(signal, interrupt);
    rmSync(path, { recursive: true, force: true });
  }
  function interrupt(signal: NodeJS.Signals): void {
    remove();
    process.kill(process.pid, signal);
  }
  for (const signal of signals) process.on(signal, interrupt);
  try {
    return await work();
  } finally {
    remove();
  }
}

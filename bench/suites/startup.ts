// The cost of importing the package, which a command or a serverless function pays on every start.
import { execFileSync } from 'node:child_process';
import type { Suite } from '../task';

/** The best of a few fresh processes, less the start of Node itself. */
function importMilliseconds(name: string): number {
  const script = `const t = performance.now(); require('${name}'); performance.now() - t`;
  const once = (): number =>
    Number(execFileSync(process.execPath, ['-p', script], { cwd: __dirname }));
  return Math.min(once(), once(), once());
}

export const startup: Suite = {
  tasks: [],
  gauges: [
    { name: 'import', unit: 'ms', measure: () => importMilliseconds('geographiclib-native') },
    {
      name: 'import, against importing proj4',
      unit: 'times',
      limit: 2,
      measure: () => importMilliseconds('geographiclib-native') / importMilliseconds('proj4'),
    },
  ],
};

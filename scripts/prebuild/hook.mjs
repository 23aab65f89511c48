// npm takes a script named "prebuild" for a hook of "build", and gives it the same environment
// either way. Only the title of npm's own process shows which of the two was asked for.
import fs from 'node:fs';

/** Whether a package manager started this process only as a step of another script. */
export function runAsHook() {
  if (process.env.npm_lifecycle_event !== 'prebuild') return false;
  if (process.platform !== 'linux') {
    console.error('Skipping the prebuilds, which are made on Linux');
    return true;
  }
  for (let pid = process.ppid; pid > 0; pid = parentOf(pid)) {
    const words = fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').split(/[\0 ]/);
    if (words.includes('prebuild')) return false;
    if (words.includes('build')) return true;
  }
  return false;
}

/** @param {number} pid */
function parentOf(pid) {
  return Number(/^PPid:\s*(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
}

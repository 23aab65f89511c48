// A container's CPU limit, which Node's count of cores ignores in some versions.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function read(...parts: string[]): string {
  try {
    // Most of these files are absent, and an exception costs more than a look.
    return existsSync(join(...parts)) ? readFileSync(join(...parts), 'utf8') : '';
  } catch {
    return ''; // A sandbox may refuse.
  }
}

/** Microseconds of CPU time, and the period in which they may be spent: "max" or -1 for no limit. */
function readLimit(folder: string, version: 1 | 2): number {
  const [quota, period] =
    version === 2
      ? read(folder, 'cpu.max').split(' ')
      : [read(folder, 'cpu.cfs_quota_us'), read(folder, 'cpu.cfs_period_us')];
  const cores = Number(quota) / Number(period);
  return cores > 0 ? cores : Infinity;
}

/** How many cores' worth of time Linux allows this process, or Infinity. */
export function cpuQuota(root = '/'): number {
  const groups = read(root, 'proc/self/cgroup');
  const legacy = /^\d+:(?:\w+,)*cpu(?:,\w+)*:(\/.*)$/m.exec(groups);
  const mount = join(root, 'sys/fs/cgroup', legacy ? 'cpu' : '');
  let least = Infinity;
  // A group above ours may be stricter. A container may see only its own, at the top.
  for (let group = (legacy ?? /^0::(\/.*)$/m.exec(groups))?.[1]; group; group = dirname(group)) {
    least = Math.min(least, readLimit(join(mount, group), legacy ? 1 : 2));
    if (group === '/') break;
  }
  return least;
}

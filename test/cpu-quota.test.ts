import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { cpuQuota } from '../dist/internals.js';
import { scratchFolder } from './support/shared';

const legacy = (quota) => ({ 'cpu/cpu.cfs_quota_us': quota, 'cpu/cpu.cfs_period_us': '100000\n' });

test.each([
  ['a container', '0::/\n', { 'cpu.max': '250000 100000\n' }, 2.5],
  ['no limit', '0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
  [
    'a service under a stricter slice',
    '0::/a.slice/b.service\n',
    { 'a.slice/cpu.max': '50000 100000\n', 'a.slice/b.service/cpu.max': '400000 100000\n' },
    0.5,
  ],
  ['version 1', '5:cpuset:/\n4:cpu,cpuacct:/docker/1f\n0::/\n', legacy('300000\n'), 3],
  ['version 1 with no limit', '1:cpu:/\n', legacy('-1\n'), Infinity],
  ['no control groups', '', {}, Infinity],
])('the CPU quota of %s', (_, groups, files, cores) => {
  const root = scratchFolder();
  const write = (path, text) => {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  };
  write('proc/self/cgroup', groups);
  for (const [path, text] of Object.entries(files)) write(`sys/fs/cgroup/${path}`, text);
  expect(cpuQuota(root)).toBe(cores);
});

// Runs the benchmark and prints Markdown tables. docs/performance.md gives the method.
// Usage: npm run bench -- [suite or part of a task's name]...
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { info } from 'geographiclib-native';
import { suites } from './suites';
import type { Gauge, Task } from './task';

const rounds = 3;
const gaugeRounds = 5;
const filters = process.argv.slice(2);
const misses: string[] = [];

function measure(...args: string[]): number {
  return Number(
    execFileSync(process.execPath, [join(__dirname, 'contender.js'), ...args], {
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHeader(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

function runTask(suite: string, { name, contenders, ratios }: Task): void {
  // Contenders take turns, so that a busy spell on the machine does not fall on one alone.
  const best: Record<string, number> = {};
  for (let round = 0; round < rounds; round++) {
    for (const contender in contenders) {
      best[contender] = Math.min(best[contender] ?? Infinity, measure(suite, name, contender));
    }
  }
  for (const { ours, against, must, aim } of ratios) {
    const times = best[against] / best[ours];
    const absent = Number.isNaN(times);
    if (must && times < must) misses.push(`${name}, ${ours} against ${against}`);
    printRow(
      name,
      ours,
      figure(best[ours]),
      against,
      absent ? 'not installed' : figure(best[against]),
      absent ? '' : `**${figure(times)}x**`,
      must ? `${must}x` : '',
      aim ? `${aim}x` : '',
    );
  }
}

function runGauge(suite: string, { name, unit, limit }: Gauge): void {
  const sorted = Array.from({ length: gaugeRounds }, () => measure(suite, name)).sort(
    (a, b) => a - b,
  );
  const [best, median] = [sorted[0], sorted[gaugeRounds >> 1]];
  if (limit && !(median < limit)) misses.push(name);
  printRow(
    name,
    ...[best, median, limit].map((value) => (value ? `${figure(value)} ${unit}` : '')),
  );
}

const { geographiclib, simd } = info();
console.log(`${cpus()[0].model}, ${simd}, Node ${process.version}, GeographicLib ${geographiclib}`);
for (const [suite, { tasks, gauges = [] }] of Object.entries(suites)) {
  const wanted = ({ name }: Task | Gauge): boolean =>
    filters.length === 0 ||
    filters.some((filter) => (filter in suites ? filter === suite : name.includes(filter)));
  if (tasks.some(wanted))
    printHeader('Task', 'Ours', 'ns a row', 'Against', 'ns a row', 'Ratio', 'Must reach', 'Aim');
  for (const task of tasks.filter(wanted)) runTask(suite, task);
  if (gauges.some(wanted)) printHeader('Gauge', 'Best', 'Median', 'Limit');
  for (const gauge of gauges.filter(wanted)) runGauge(suite, gauge);
}
for (const miss of misses) console.log(`\nMissed: ${miss}`);
process.exitCode = misses.length > 0 ? 1 : 0;

// Seeded inputs, so that every contender's process gets the same rows.
import { existsSync } from 'node:fs';
import type { Task } from './task';

export const rows = 100_000;

/** Uniform in (0, 1), by Park and Miller's generator. */
export function randomSource(seed: number): () => number {
  let state = seed * 1_000_003;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

export function uniform(min: number, max: number, seed: number, count = rows): Float64Array {
  const random = randomSource(seed);
  return new Float64Array(count).map(() => min + (max - min) * random());
}

/** Points spread evenly by area between two latitudes. */
export function points(
  south = -90,
  north = 90,
  seed = 1,
  count = rows,
): { lat: Float64Array; lon: Float64Array } {
  const degree = Math.PI / 180;
  const sines = uniform(Math.sin(south * degree), Math.sin(north * degree), seed, count);
  return {
    lat: sines.map((sine) => Math.asin(sine) / degree),
    lon: uniform(-180, 180, seed + 501, count),
  };
}

/** Why tasks were left out. */
export const skipped: string[] = [];

/** A task that reads a public file in place. */
export function ifPresent(file: string, task: Task): Task[] {
  if (existsSync(file)) return [task];
  skipped.push(`Skipping "${task.name}": ${file} is absent`);
  return [];
}

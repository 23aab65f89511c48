// What every operation shares: threads, small batches, memory and the event loop.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { mgrs, utm } from 'geographiclib-native';
import { points } from '../data';
import { batch, type Gauge, ratio, type Suite } from '../task';

const manyRows = 10_000_000;
const manyPoints = () => points(-90, 90, 1, manyRows);
type Points = ReturnType<typeof manyPoints>;

/** `prepare` is not measured, and the job that it returns is. */
function loopDelay(
  name: string,
  limit: number | undefined,
  prepare: (columns: Points) => () => Promise<unknown>,
): Gauge {
  return {
    name: `longest event-loop delay, ${name}`,
    unit: 'ms',
    limit,
    async measure() {
      const job = prepare(manyPoints());
      const delay = monitorEventLoopDelay({ resolution: 1 });
      await setTimeout(100);
      delay.enable();
      await setTimeout(5);
      await job();
      await setTimeout(5);
      return delay.max / 1e6;
    },
  };
}

/** `job` returns the arrays of its result. */
function extraMemory(name: string, job: (columns: Points) => Promise<ArrayBufferView[]>): Gauge {
  return {
    name: `peak memory beyond the outputs, ${name}`,
    unit: 'MB',
    limit: 16,
    async measure() {
      // Filled in place, so that no garbage from before the job can hide what it uses.
      const columns = {
        lat: new Float64Array(manyRows).fill(40.1),
        lon: new Float64Array(manyRows).fill(-3.7),
      };
      const before = process.memoryUsage.rss();
      const outputs = (await job(columns)).reduce((sum, array) => sum + array.byteLength, 0);
      return (process.resourceUsage().maxRSS * 1024 - before - outputs) / 1e6;
    },
  };
}

export const machinery: Suite = {
  tasks: [
    {
      name: 'utm.forward, 10 million rows',
      data: manyPoints,
      contenders: {
        'two threads': batch(utm.forwardBatch, undefined, { threads: 2 }),
        'one thread': batch(utm.forwardBatch),
        async: ({ lat, lon }) => {
          const out = utm.forwardBatch({ lat, lon });
          return () => utm.forwardAsync({ lat, lon }, { out, threads: 2 });
        },
      },
      ratios: [ratio('two threads', 'one thread', 1.7, 1.95), ratio('async', 'one thread')],
    },
    {
      name: 'utm.forward, 100 rows',
      data: () => points(-90, 90, 1, 100),
      contenders: {
        'two threads': batch(utm.forwardBatch, undefined, { threads: 2 }),
        'one thread': batch(utm.forwardBatch),
      },
      ratios: [ratio('two threads', 'one thread')],
    },
  ],
  gauges: [
    loopDelay('with no job: the noise of the machine', undefined, () => () => setTimeout(300)),
    loopDelay('utm.forwardAsync with out', 10, (columns) => {
      const out = utm.forwardBatch(columns);
      return () => utm.forwardAsync(columns, { out });
    }),
    loopDelay('utm.forwardAsync', 10, (columns) => () => utm.forwardAsync(columns)),
    loopDelay(
      'mgrs.forwardAsync, packed',
      10,
      (columns) => () => mgrs.forwardAsync(columns, { strings: 'packed' }),
    ),
    loopDelay('mgrs.forwardAsync, string[]', 10, (columns) => () => mgrs.forwardAsync(columns)),
    extraMemory('utm.forwardAsync', async (columns) =>
      Object.values(await utm.forwardAsync(columns)),
    ),
    extraMemory('mgrs.forwardBatch, packed', async (columns) =>
      Object.values(mgrs.forwardBatch(columns, { strings: 'packed' }).mgrs),
    ),
  ],
};

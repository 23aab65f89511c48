import { mgrs, utm } from 'geographiclib-native';
import { expect, test } from 'vitest';
import { expectSameColumn, globe } from './support/accuracy';
import { withCode } from './support/forms';
import { node } from './support/shared';

const count = 400_000;
const points = globe(count);
const transfer = (array) => structuredClone(array.buffer, { transfer: [array.buffer] });

test('progress rises to the total, and the event loop turns meanwhile', async () => {
  const done = [];
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  await utm.forwardAsync(points, {
    engine: 'reference',
    onProgress: (rows, total) => done.push(rows / total),
  });
  clearInterval(timer);
  expect(done.length).toBeGreaterThan(3);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect(done.at(-1)).toBe(1);
  expect(turns).toBeGreaterThan(3);
});

test('a job can be cancelled before it starts and while it runs', async () => {
  await expect(utm.forwardAsync(points, { signal: AbortSignal.abort('no') })).rejects.toMatchObject(
    { name: 'AbortError', code: 'ABORT_ERR', cause: 'no' },
  );
  const controller = new AbortController();
  const out = { easting: new Float64Array(count) };
  const job = utm.forwardAsync(points, {
    signal: controller.signal,
    out,
    onProgress: () => controller.abort(),
  });
  await expect(job).rejects.toEqual(withCode('ABORT_ERR'));
  expect(out.easting.at(-1)).toBe(0);
});

test('an error in onProgress rejects the job', async () => {
  await expect(utm.forwardAsync(points, { onProgress: () => expect.fail('mine') })).rejects.toThrow(
    'mine',
  );
});

test.each(['at once', 'later'])('arrays that are taken away %s reject the job', async (when) => {
  const resizable = () =>
    new Float64Array(new ArrayBuffer(8 * count, { maxByteLength: 8 * count }));
  const cases = [
    [points.lat.slice(), (lat) => ({ lat }), transfer],
    [resizable(), (lat) => ({ lat }), (lat) => lat.buffer.resize(8)],
    [[...points.lat], (lat) => ({ lat }), (lat) => lat.splice(1)],
    [new Float64Array(count), (easting) => ({ out: { easting } }), transfer],
    [resizable(), (easting) => ({ out: { easting } }), (easting) => easting.buffer.resize(8)],
  ];
  for (const [array, place, takeAway] of cases) {
    const { lat = points.lat, out } = place(array);
    const onProgress = when === 'later' ? () => takeAway(array) : undefined;
    const job = utm.forwardAsync({ lat, lon: points.lon }, { out, onProgress });
    if (!onProgress) takeAway(array);
    await expect(job).rejects.toEqual(withCode('BUFFER_CHANGED'));
  }
});

test('an input that grows keeps the rows that it had', async () => {
  const lat = new Float64Array(new ArrayBuffer(8 * count, { maxByteLength: 16 * count }));
  const job = utm.forwardAsync({ lat, lon: 3 });
  lat.buffer.resize(16 * count);
  expectSameColumn((await job).easting, new Float64Array(count).fill(5e5));
});

test('many jobs at once each get their own result, and a short one passes the long ones', async () => {
  const order = [];
  const long = [1, 2, 3, 4, 5].map(() => utm.forwardAsync(points).then(() => order.push('long')));
  const inputs = Array.from({ length: 200 }, (_, i) => globe(50 + i, i));
  const first = mgrs.forwardAsync(inputs[0]).then(() => order.push('short'));
  const results = await Promise.all(inputs.map((columns) => mgrs.forwardAsync(columns)));
  await Promise.all([first, ...long]);
  expect(results).toEqual(inputs.map((columns) => mgrs.forwardBatch(columns)));
  expect(order[0]).toBe('short');
});

const prelude = `
  const { utm } = require('geographiclib-native');
  const columns = { lat: new Float64Array(2e6).fill(45), lon: 9 };
  const slow = { engine: 'reference', threads: 3 };`;

function expectOutput(script, stdout, status = 0, options = {}) {
  expect(node(['-e', script], options)).toMatchObject({ stdout, stderr: '', status, signal: null });
}

test('a job keeps the process alive, and the idle pool does not', () => {
  expectOutput(
    `${prelude} utm.forwardBatch(columns); utm.forwardAsync(columns).then((r) => console.log(r.zone.length));`,
    '2000000\n',
  );
});

test("jobs run while libuv's only thread is blocked", () => {
  const script = `${prelude}
    require('crypto').pbkdf2('', '', 2 ** 31 - 1, 64, 'sha512', () => console.log('libuv'));
    utm.forwardAsync(columns).then(() => { console.log('ours'); process.kill(process.pid, 'SIGKILL'); });`;
  expect(node(['-e', script], { env: { ...process.env, UV_THREADPOOL_SIZE: '1' } }).stdout).toBe(
    'ours\n',
  );
});

test('process.exit in the middle of jobs', () => {
  for (let i = 0; i < 5; i++) {
    expectOutput(
      `${prelude} for (let i = 0; i < 4; i++) utm.forwardAsync(columns, slow); setTimeout(() => process.exit(7), ${25 + i});`,
      '',
      7,
    );
  }
});

test.each(['', prelude])(
  'workers load it, and may be ended in the middle of jobs (%#)',
  (inMain) => {
    const worker = `${prelude}
    const { parentPort, workerData } = require('worker_threads');
    const onProgress = () => {
      parentPort.postMessage(utm.forward(45, 9).zone);
      if (workerData === 0) process.exit();
      if (workerData === 1) utm.forwardBatch({ lat: columns.lat.subarray(0, 1e5), lon: 9 }, slow);
    };
    utm.forwardAsync(columns, slow);
    utm.forwardAsync(columns, { ...slow, onProgress });`;
    const script = `${inMain}
    const { Worker } = require('worker_threads');
    const { once } = require('events');
    async function visit(_, workerData) {
      const worker = new Worker(${JSON.stringify(worker)}, { eval: true, workerData });
      const [zone] = await once(worker, 'message');
      await worker.terminate();
      return zone;
    }
    (async () => {
      for (let round = 0; round < 3; round++) console.log((await Promise.all(Array.from({ length: 6 }, visit))).join());
    })();`;
    expectOutput(script, '32,32,32,32,32,32\n'.repeat(3));
  },
);

// Mixes calls, failures and cancellations for a while, and fails unless memory stays flat.
// Usage: node --expose-gc test/endurance/soak.mjs [seconds]
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import {
  coordinates,
  Geodesic,
  Geoid,
  geodesic,
  geojson,
  LambertConformalConic,
  MagneticModel,
  mgrs,
  NearestNeighbor,
  utm,
} from 'geographiclib-native';
import { Geodesic as Compat } from 'geographiclib-native/compat/geodesic';

const seconds = Number(process.argv[2] ?? 120);
const samples = 12;
/** The most MB by which memory may grow, once the first third of the run has warmed it up. */
const limits = { rss: 8, heapUsed: 1, external: 1 };

const spread = (rows, limit) => new Float64Array(rows).map((_, i) => limit * Math.sin(i * limit));
const points = (rows) => ({ lat: spread(rows, 89), lon: spread(rows, 179) });
const [few, many] = [points(200), points(20_000)];
const spoilt = { lat: many.lat.with(15_000, 91), lon: many.lon };
const pairs = { lat1: many.lat, lon1: many.lon, lat2: 1, lon2: 2 };
const failing = (code) => ({ code });

const steps = {
  scalars(round) {
    for (let i = 0; i < 200; i++) {
      coordinates.parse(`${mgrs.forward(few.lat[i], few.lon[i])}${' '.repeat(i)}`);
      Compat.WGS84.InverseLine(few.lat[i], few.lon[i], 1, round).Position(i);
    }
  },
  scalarFailures(round) {
    for (let i = 0; i < 50; i++) {
      assert.throws(() => coordinates.parse(`nowhere ${round} ${i}`), failing('INVALID_TEXT'));
      assert.throws(() => utm.forward(91 + round, i), failing('LATITUDE_OUT_OF_RANGE'));
      assert.throws(() => utm.forward('1', i), TypeError);
    }
  },
  batches() {
    mgrs.reverseBatch(mgrs.forwardBatch(many, { strings: 'packed', threads: 3 }));
    mgrs.reverseBatch(mgrs.forwardBatch(few));
    assert.equal(utm.forwardBatch(spoilt, { onError: 'mask' }).errorCount, 1);
    assert.throws(() => utm.forwardBatch(spoilt, { threads: 3 }), { row: 15_000 });
  },
  async models(round) {
    const ellipsoid = { a: 6e6 + round, f: 0.003 };
    new LambertConformalConic({ standardParallels: [30, 40], ellipsoid }).forward(35, 1);
    new Geodesic({ ellipsoid }).lineBetween(1, 2, 3, 4).waypoints({ count: 10 });
    geojson.area(geojson.circle([1, 2], 1e3), { ellipsoid });
    await new NearestNeighbor(few).nearestAsync(points(20), { k: 3 });
    (await MagneticModel.loadAsync('wmm2025')).circle(2026, 1, 0).field(2);
    Geoid.load('egm96-15').heightBatch(few);
    assert.throws(() => new Geodesic({ ellipsoid: { a: -1, f: 0 } }), failing('OUT_OF_RANGE'));
    await assert.rejects(Geoid.loadAsync(`absent${round}`), failing('MODEL_NOT_FOUND'));
  },
  async jobs() {
    const controller = new AbortController();
    const cancelling = { signal: controller.signal, onProgress: () => controller.abort() };
    const lat = many.lat.slice();
    const transfer = () => structuredClone(lat, { transfer: [lat.buffer] });
    await Promise.all([
      geodesic.inverseAsync(pairs),
      assert.rejects(geodesic.inverseAsync(pairs, cancelling), failing('ABORT_ERR')),
      assert.rejects(
        mgrs.forwardAsync(many, { signal: AbortSignal.abort() }),
        failing('ABORT_ERR'),
      ),
      assert.rejects(utm.forwardAsync(spoilt), { row: 15_000 }),
      assert.rejects(
        utm.forwardAsync({ lat, lon: 0 }, { onProgress: transfer }),
        failing('BUFFER_CHANGED'),
      ),
    ]);
  },
  async workerEndedDuringAJob(round) {
    if (round % 50 !== 0) return;
    const script = `const { parentPort } = require('node:worker_threads');
      const onProgress = () => parentPort.postMessage('');
      require('geographiclib-native').utm.forwardAsync({ lat: new Uint8Array(1e5), lon: 0 }, { onProgress });`;
    const worker = new Worker(script, { eval: true });
    await once(worker, 'message');
    await worker.terminate();
  },
};

async function megabytes() {
  // Native objects are freed a turn after their handles are collected.
  for (let i = 0; i < 3; i++) {
    globalThis.gc();
    await setTimeout(20);
  }
  const usage = process.memoryUsage();
  return Object.fromEntries(
    Object.keys(limits).map((name) => [name, Math.round(usage[name] / 1e4) / 100]),
  );
}

const history = [];
let round = 0;
while (history.length < samples) {
  const end = performance.now() + (1000 * seconds) / samples;
  do {
    for (const step of Object.values(steps)) await step(round);
    round++;
  } while (performance.now() < end);
  history.push({ rounds: round, ...(await megabytes()) });
}
console.table(history);

// The allocator's slack comes and goes, but a leak raises the least that is ever in use.
const least = (name, from, to) =>
  Math.min(...history.slice(from, to).map((sample) => sample[name]));
for (const [name, limit] of Object.entries(limits)) {
  const growth =
    least(name, (2 * samples) / 3, samples) - least(name, samples / 3, (2 * samples) / 3);
  console.log(`${name} grew by ${growth.toFixed(2)} MB; the limit is ${limit}`);
  if (!(growth <= limit)) process.exitCode = 1;
}

// Compiled, never run: package.test.ts fails if a line here does not type-check.
import { makeVector } from 'apache-arrow';
import { interleaved, mgrs, type PackedText, utm } from 'geographiclib-native';
import { expectTypeOf } from 'vitest';

const lat = new Float64Array(1);
const lon = [1, null];

expectTypeOf(mgrs.forward(1, 2)).toEqualTypeOf<string>();
expectTypeOf(utm.reverse(31, true, 1, 2)).toEqualTypeOf<{ lat: number; lon: number }>();
expectTypeOf(utm.forward(1, 2, { outputs: ['scale'] })).toEqualTypeOf<number>();
expectTypeOf(utm.forward(1, 2, { outputs: ['band', 'north'], zone: 31 })).toEqualTypeOf<{
  band: string;
  north: boolean;
}>();

const grid = utm.forwardBatch({ lat, lon });
expectTypeOf(grid).toEqualTypeOf<{
  zone: Int32Array;
  north: Uint8Array;
  easting: Float64Array;
  northing: Float64Array;
}>();
expectTypeOf(utm.reverseBatch(grid, { outputs: ['lat'] })).toEqualTypeOf<{ lat: Float64Array }>();
utm.forwardBatch(interleaved(lat, ['lon', 'lat']), { out: grid, north: [true] });
utm.forwardBatch({ lat: makeVector(lat), lon: 1, zone: grid.zone });

expectTypeOf(mgrs.forwardBatch({ lat, lon })).toEqualTypeOf<{ mgrs: string[] }>();
expectTypeOf(mgrs.forwardAsync({ lat, lon }, { strings: 'packed', onError: 'mask' })).toEqualTypeOf<
  Promise<{ mgrs: PackedText; status: Uint8Array; errorCount: number }>
>();

// @ts-expect-error: not asked for
grid.scale;
// @ts-expect-error: no such output
utm.forward(1, 2, { outputs: ['x'] });
// @ts-expect-error: no such option
utm.forwardBatch({ lat, lon }, { signal: AbortSignal.abort() });
// @ts-expect-error: text for a number
utm.forward('1', 2);
// @ts-expect-error: no lon
utm.forwardBatch({ lat });

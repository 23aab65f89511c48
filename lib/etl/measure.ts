// What `measure` appends to a table.
import { geodesic } from '../geodesic/geodesic';
import { area, length } from '../geojson/measure';
import type { Batch } from './batch';
import { checkMeasureOptions, type MeasureOptions, measureColumns } from './options';
import type { Command, Plan } from './plan';
import { decimals, numberFields } from './systems';

function measureGeometries(batch: Batch, measure: typeof area): Float64Array {
  return Float64Array.from({ length: batch.rows.length }, (_, row) => {
    const geometry = batch.rows.geometry?.(row);
    return geometry === null || geometry === undefined
      ? NaN
      : batch.attempt(row, [], () => measure(geometry as Parameters<typeof area>[0]));
  });
}

function betweenPoints(columns: number[], precision: number | undefined): Plan {
  return {
    fields: [
      ...numberFields(decimals(precision, 3), 'distance'),
      ...numberFields(decimals(precision, 8), 'azimuth1', 'azimuth2'),
    ],
    run(batch) {
      const [lat1, lon1, lat2, lon2] = columns.map((column, i) =>
        batch.angles(column, i % 2 === 0 ? 'lat' : 'lon'),
      );
      const { distance, azimuth1, azimuth2 } = batch.run<Record<string, Float64Array>>(
        geodesic.inverseBatch,
        { lat1, lon1, lat2, lon2 },
        {},
        columns,
      );
      return { columns: [distance, azimuth1, azimuth2] };
    },
  };
}

export function measurement(options: MeasureOptions): Command {
  checkMeasureOptions(options);
  return {
    isHeader: (names) => measureColumns.every((role) => names.has(role)),
    plan(names, features) {
      if (!features || measureColumns.some((role) => names.isNamed(role)))
        return betweenPoints(
          measureColumns.map((role) => names.find(role)),
          options.precision,
        );
      return {
        fields: numberFields(decimals(options.precision, 3), 'area', 'length'),
        run: (batch) => ({
          columns: [measureGeometries(batch, area), measureGeometries(batch, length)],
        }),
      };
    },
  };
}

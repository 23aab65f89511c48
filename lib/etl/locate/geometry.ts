// Reads the points of features.
import { Crs } from '../../crs/crs';
import type { Faults } from '../../geometry/faults';
import type { Cells } from '../cells';
import { textAt } from '../columns';
import { geoidOf } from '../crs-options';
import { isDefaultCrs, mentionsDefaultCrs } from '../default-crs';
import { shorten, unreadable } from '../errors';
import { firstVertex, type Points, Shape } from '../geometry';
import type { Report } from '../report';
import { locate } from '../systems/reference';
import type { ConvertContext, Reader } from '../systems/system';

const onlyPoints =
  'only a Point can be converted; name properties with --lat and --lon, or use measure';

/** In the column's own system. A null and an empty point are NaN. */
export function readPoints(cells: Cells, index: number): Record<'x' | 'y' | 'z', Float64Array> {
  const column = cells.decoded(index);
  for (const [row, fault] of column.faults ?? []) {
    const isPoint = /"Point"|^[^{]/.test(textAt(cells.spelling(index), row));
    cells.refuse(row, [index], isPoint ? fault : onlyPoints);
  }
  const { rowOffsets, shapes } = column;
  const [x, y, z] = [0, 1, 2].map(() => new Float64Array(cells.length).fill(NaN));
  for (let row = 0, next = 0; row < cells.length; row++) {
    const vertex = next;
    next = firstVertex(column, row + 1);
    if (rowOffsets[row] === rowOffsets[row + 1]) continue;
    if (shapes[rowOffsets[row]] !== Shape.Point) {
      cells.refuse(row, [index], onlyPoints);
    } else if (vertex < next) {
      x[row] = column.x[vertex];
      y[row] = column.y[vertex];
      if (column.z) z[row] = column.z[vertex];
    }
  }
  return { x, y, z };
}

function readGeographic(cells: Cells, index: number): Points {
  const { x, y, z } = readPoints(cells, index);
  for (let row = 0; row < x.length; row++) {
    if (x[row] < -180 || x[row] > 360 || Math.abs(y[row]) > 90)
      x[row] = cells.refuse(
        row,
        [index],
        'this is not a longitude and then a latitude; if it is projected, give its system with --from',
      );
  }
  return { lat: y, lon: x, height: z };
}

function declaredSystem(declared: string | undefined, report: Report): Crs | undefined {
  if (declared === undefined || isDefaultCrs(declared)) return undefined;
  try {
    return new Crs(declared);
  } catch (error) {
    const { message } = error as Error;
    if (!mentionsDefaultCrs(declared))
      throw unreadable(`the file's system cannot be used, so give one with --from: ${message}`);
    report.warn(
      `the file's system is taken for WGS84, with any heights above the ellipsoid: ${message}`,
    );
    return undefined;
  }
}

/** `given` is from `--from`, and overrules what the file declares. Undefined is WGS84. */
function systemOf(
  declared: string | undefined,
  given: Crs | undefined,
  report: Report,
): Crs | undefined {
  if (!given) return declaredSystem(declared, report);
  if (
    declared &&
    !/CRS:?84$/.test(declared) &&
    !declared.includes(given.code?.slice(5) ?? given.name)
  )
    report.warn(`--from overrules the system that the file declares, ${shorten(declared)}`);
  return given;
}

export function systemOfShapes(
  declared: string | undefined,
  given: Crs | undefined,
  report: Report,
): Crs | undefined {
  if (!given && declared === undefined)
    report.note('the file declares no system, so it is taken for WGS84; --from names another');
  return systemOf(declared, given, report);
}

export function refuseFaults(cells: Cells, index: number, faults: Faults, crs?: Crs): void {
  for (const [row, { message }] of faults) {
    const advice = !crs && /projected/.test(message) ? ' Give their system with --from' : '';
    cells.refuse(row, [index], message.replace("edges: 'straight'", '--edges straight') + advice);
  }
}

export function openGeometry(
  index: number,
  declared: string | undefined,
  given: Crs | undefined,
  context: ConvertContext,
): Reader & { geoid?: string } {
  const crs = systemOf(declared, given, context.report);
  const columns = [index];
  if (!crs) return { columns, read: (cells) => readGeographic(cells, index) };
  return {
    columns,
    geoid: geoidOf(crs),
    read(cells) {
      const { x, y, z } = readPoints(cells, index);
      if (crs.kind === 'geocentric') return locate(cells, crs, { x, y, z }, columns, context);
      return { ...locate(cells, crs, { x, y }, columns, context), height: z };
    },
  };
}

// Reads GeoJSON, and says exactly where it is wrong.
import { describe, wrongType } from '../core/checks';
import { GeographicError } from '../core/errors';
import type { Place } from '../shapes/ring-area';
import type { Position } from './types';

export type PathKind = 'points' | 'line' | 'shell' | 'hole';

export type { Place };

export type Visit = (path: readonly unknown[], kind: PathKind, place: Place) => void;

/** Unrolled longitudes pass ±180, but not by this much, whereas projected coordinates do. */
export const maxLongitude = 720;
const maxDepth = 100;

export function within(place: Place, part: string, index?: number): Place {
  return () =>
    [place(), index === undefined ? part : `${part} ${index}`].filter(Boolean).join(', ');
}

function at(place: Place, what: string): string {
  return place() ? `${place()}: ${what}` : what;
}

function checkArray(value: unknown, place: Place, what: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrongType(at(place, what), 'an array', value);
  return value;
}

export function checkPosition(value: unknown, place: Place, index: number): Position {
  if (Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number') {
    if (Math.abs(value[1]) <= 90 && Math.abs(value[0]) <= maxLongitude) return value;
  }
  throw badPosition(value, within(place, 'vertex', index)());
}

function badPosition(value: unknown, where: string): Error {
  if (!Array.isArray(value) || Array.isArray(value[0])) {
    const depth = Array.isArray(value) ? 'too deeply' : 'not deeply enough';
    return new TypeError(
      `${where} must be [longitude, latitude], but got ${describe(value)}: are the coordinates nested ${depth}?`,
    );
  }
  const [lon, lat] = value;
  if (typeof lon !== 'number') return wrongType(`${where}: the longitude`, 'a number', lon);
  if (typeof lat !== 'number') return wrongType(`${where}: the latitude`, 'a number', lat);
  if (!Number.isFinite(lon + lat))
    return new GeographicError('NOT_FINITE', `${where} must be finite, but got [${lon}, ${lat}]`);
  const [code, problem] =
    Math.abs(lat) > 90
      ? ([
          'LATITUDE_OUT_OF_RANGE',
          `the latitude must be from -90 to 90 degrees, but got ${lat}`,
        ] as const)
      : ([
          'OUT_OF_RANGE',
          `the longitude must be within ${maxLongitude} degrees, but got ${lon}`,
        ] as const);
  return new GeographicError(
    code,
    `${where}: ${problem}. The order is [longitude, latitude]: are these swapped, or projected?`,
  );
}

function coordinatesOf(geometry: Record<string, unknown>, place: Place): readonly unknown[] {
  return checkArray(geometry.coordinates, place, 'coordinates');
}

function walkPolygon(polygon: unknown, place: Place, visit: Visit): void {
  const rings = checkArray(polygon, place, 'a polygon');
  for (let i = 0; i < rings.length; i++) {
    const ringPlace = within(place, 'ring', i);
    visit(checkArray(rings[i], ringPlace, 'a ring'), i === 0 ? 'shell' : 'hole', ringPlace);
  }
}

function walkLines(lines: readonly unknown[], place: Place, visit: Visit): void {
  for (let i = 0; i < lines.length; i++) {
    const linePlace = within(place, 'line', i);
    visit(checkArray(lines[i], linePlace, 'a line'), 'line', linePlace);
  }
}

/** Visits each line, ring and set of points. The visitor checks the positions. */
export function walk(object: unknown, visit: Visit, place: Place = () => '', depth = 0): void {
  if (typeof object !== 'object' || object === null || Array.isArray(object)) {
    throw wrongType(at(place, 'GeoJSON'), 'an object with a type', object);
  }
  if (depth > maxDepth)
    throw new TypeError(`GeoJSON collections may nest at most ${maxDepth} deep`);
  const members = object as Record<string, unknown>;
  // This runs for every feature, so it makes no closure.
  switch (members.type) {
    case 'FeatureCollection':
    case 'GeometryCollection': {
      const [list, name] =
        members.type === 'FeatureCollection' ? ['features', 'feature'] : ['geometries', 'geometry'];
      const parts = checkArray(members[list], place, list);
      for (let i = 0; i < parts.length; i++)
        walk(parts[i], visit, within(place, name, i), depth + 1);
      break;
    }
    case 'Feature':
      if (members.geometry !== null) walk(members.geometry, visit, place, depth + 1);
      break;
    case 'Point':
      visit(coordinatesOf(members, place).length > 0 ? [members.coordinates] : [], 'points', place);
      break;
    case 'MultiPoint':
      visit(coordinatesOf(members, place), 'points', place);
      break;
    case 'LineString':
      visit(coordinatesOf(members, place), 'line', place);
      break;
    case 'MultiLineString':
      walkLines(coordinatesOf(members, place), place, visit);
      break;
    case 'Polygon':
      walkPolygon(coordinatesOf(members, place), place, visit);
      break;
    case 'MultiPolygon': {
      const polygons = coordinatesOf(members, place);
      for (let i = 0; i < polygons.length; i++)
        walkPolygon(polygons[i], within(place, 'polygon', i), visit);
      break;
    }
    default:
      throw wrongType(at(place, 'type'), 'the name of a GeoJSON type', members.type);
  }
}

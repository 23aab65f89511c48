import { type EdgeOptions } from '../geodesic/edges';
import type { GeoJson, LineString, MultiLineString, MultiPolygon, Polygon } from './types';
export interface DensifyOptions extends EdgeOptions {
    /** The most metres between neighbouring vertices. */
    spacing: number;
    /** Cuts lines where they cross longitude ±180°, as RFC 7946 advises. Not for polygons. */
    cutAntimeridian?: boolean;
}
/**
 * A copy of a line or polygon geometry with vertices added, so that a map which joins them with
 * straight lines shows the true edges. A `LineString` that is cut becomes a `MultiLineString`.
 *
 * @example
 * geojson.densify({ type: 'LineString', coordinates: [[0, 0], [10, 0]] }, { spacing: 3e5 }).coordinates.length; // 5
 */
export declare function densify(geometry: GeoJson, options: DensifyOptions): LineString | MultiLineString | Polygon | MultiPolygon;

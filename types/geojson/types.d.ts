/** Longitude, latitude, and perhaps more. */
export type Position = readonly number[];
/** Any GeoJSON geometry, feature or collection. The types of `@types/geojson` fit. */
export interface GeoJson {
    readonly type: string;
    readonly coordinates?: unknown;
    readonly geometry?: GeoJson | null;
    readonly geometries?: readonly GeoJson[];
    readonly features?: readonly GeoJson[];
}
export interface LineString {
    type: 'LineString';
    coordinates: number[][];
}
export interface MultiLineString {
    type: 'MultiLineString';
    coordinates: number[][][];
}
/** A GeoJSON polygon: rings of [longitude, latitude] in degrees. */
export interface Polygon {
    type: 'Polygon';
    coordinates: number[][][];
}
export interface MultiPolygon {
    type: 'MultiPolygon';
    coordinates: number[][][][];
}

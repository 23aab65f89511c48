import { GeodesicLineClass } from './line';
import { PolygonAreaClass } from './polygon';
import type { InverseSolution, LinePosition } from './results';
/**
 * Geodesics on one ellipsoid. Angles are in degrees, and lengths in metres. A latitude beyond ±90
 * or an infinity gives NaN. `outmask` and `caps` are masks, and by default the standard ones.
 */
export declare class GeodesicClass {
    /** The equatorial radius. */
    readonly a: number;
    /** The flattening, from −99 to 0.99. The series are exact to round-off up to 0.01 in size. */
    readonly f: number;
    constructor(a: number, f: number);
    /** The shortest path between two points. */
    Inverse(lat1: number, lon1: number, lat2: number, lon2: number, outmask?: number): InverseSolution;
    /** `ArcDirect` if `arcmode` is true, and otherwise `Direct`. */
    GenDirect(lat1: number, lon1: number, azi1: number, arcmode: boolean, amount: number, outmask?: number): LinePosition;
    /** Where a geodesic of a given length ends. */
    Direct(lat1: number, lon1: number, azi1: number, s12: number, outmask?: number): LinePosition & {
        s12: number;
    };
    /** Where a geodesic of a given arc on the auxiliary sphere ends. */
    ArcDirect(lat1: number, lon1: number, azi1: number, a12: number, outmask?: number): LinePosition;
    /** A line with no reference point. */
    Line(lat1: number, lon1: number, azi1: number, caps?: number): GeodesicLineClass;
    /** `ArcDirectLine` if `arcmode` is true, and otherwise `DirectLine`. */
    GenDirectLine(lat1: number, lon1: number, azi1: number, arcmode: boolean, amount: number, caps?: number): GeodesicLineClass;
    /** A line whose reference point is at a distance. */
    DirectLine(lat1: number, lon1: number, azi1: number, s12: number, caps?: number): GeodesicLineClass;
    /** A line whose reference point is at an arc. */
    ArcDirectLine(lat1: number, lon1: number, azi1: number, a12: number, caps?: number): GeodesicLineClass;
    /** A line from one point, with another as its reference point. */
    InverseLine(lat1: number, lon1: number, lat2: number, lon2: number, caps?: number): GeodesicLineClass;
    /** An empty polygon, or with `polyline` a chain that is not closed and has no area. */
    Polygon(polyline?: boolean): PolygonAreaClass;
}

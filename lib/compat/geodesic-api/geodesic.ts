import { normalize } from './arithmetic';
import { latitude, toNumber } from './inputs';
import { GeodesicLineClass } from './line';
import { Bit, masks, readCaps, readMask } from './masks';
import { PolygonAreaClass } from './polygon';
import type { InverseSolution, LinePosition } from './results';
import { Solver } from './solver';

/**
 * Geodesics on one ellipsoid. Angles are in degrees, and lengths in metres. A latitude beyond ±90
 * or an infinity gives NaN. `outmask` and `caps` are masks, and by default the standard ones.
 */
export class GeodesicClass {
  /** The equatorial radius. */
  readonly a: number;
  /** The flattening, from −99 to 0.99. The series are exact to round-off up to 0.01 in size. */
  readonly f: number;
  /** @internal */
  readonly solver: Solver;

  constructor(a: number, f: number) {
    this.a = toNumber(a);
    this.f = toNumber(f);
    this.solver = new Solver(this.a, this.f);
  }

  /** The shortest path between two points. */
  Inverse(
    lat1: number,
    lon1: number,
    lat2: number,
    lon2: number,
    outmask?: number,
  ): InverseSolution {
    return this.solver.inverse(lat1, lon1, lat2, lon2, readMask(outmask));
  }

  /** `ArcDirect` if `arcmode` is true, and otherwise `Direct`. */
  GenDirect(
    lat1: number,
    lon1: number,
    azi1: number,
    arcmode: boolean,
    amount: number,
    outmask?: number,
  ): LinePosition {
    return this.solver.direct(
      latitude(lat1),
      toNumber(lon1),
      normalize(toNumber(azi1)),
      Boolean(arcmode),
      toNumber(amount),
      readMask(outmask),
    );
  }

  /** Where a geodesic of a given length ends. */
  Direct(
    lat1: number,
    lon1: number,
    azi1: number,
    s12: number,
    outmask?: number,
  ): LinePosition & { s12: number } {
    return this.GenDirect(lat1, lon1, azi1, false, s12, outmask) as LinePosition & { s12: number };
  }

  /** Where a geodesic of a given arc on the auxiliary sphere ends. */
  ArcDirect(lat1: number, lon1: number, azi1: number, a12: number, outmask?: number): LinePosition {
    return this.GenDirect(lat1, lon1, azi1, true, a12, outmask);
  }

  /** A line with no reference point. */
  Line(lat1: number, lon1: number, azi1: number, caps?: number): GeodesicLineClass {
    return new GeodesicLineClass(this, lat1, lon1, azi1, caps);
  }

  /** `ArcDirectLine` if `arcmode` is true, and otherwise `DirectLine`. */
  GenDirectLine(
    lat1: number,
    lon1: number,
    azi1: number,
    arcmode: boolean,
    amount: number,
    caps?: number,
  ): GeodesicLineClass {
    const line = this.Line(lat1, lon1, azi1, readCaps(caps) | (arcmode ? 0 : masks.DISTANCE_IN));
    line.GenSetDistance(arcmode, amount);
    return line;
  }

  /** A line whose reference point is at a distance. */
  DirectLine(
    lat1: number,
    lon1: number,
    azi1: number,
    s12: number,
    caps?: number,
  ): GeodesicLineClass {
    return this.GenDirectLine(lat1, lon1, azi1, false, s12, caps);
  }

  /** A line whose reference point is at an arc. */
  ArcDirectLine(
    lat1: number,
    lon1: number,
    azi1: number,
    a12: number,
    caps?: number,
  ): GeodesicLineClass {
    return this.GenDirectLine(lat1, lon1, azi1, true, a12, caps);
  }

  /** A line from one point, with another as its reference point. */
  InverseLine(
    lat1: number,
    lon1: number,
    lat2: number,
    lon2: number,
    caps?: number,
  ): GeodesicLineClass {
    const { azi1 = NaN, s12 = NaN, a12 } = this.Inverse(lat1, lon1, lat2, lon2);
    const asked = readCaps(caps);
    const line = this.Line(
      lat1,
      lon1,
      azi1,
      asked & Bit.DistanceIn ? asked | masks.DISTANCE : asked,
    );
    line.a13 = a12;
    if (line.caps & Bit.Distance) line.s13 = s12;
    return line;
  }

  /** An empty polygon, or with `polyline` a chain that is not closed and has no area. */
  Polygon(polyline?: boolean): PolygonAreaClass {
    return new PolygonAreaClass(this, polyline);
  }
}

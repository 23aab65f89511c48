/** What a mask may add to a result. Angles are in degrees, from −180 to 180 unless unrolled. */
export interface Measures {
  /** The length, in metres. */
  s12?: number;
  /** The azimuth at the end. */
  azi2?: number;
  /** The reduced length, in metres. */
  m12?: number;
  /** The geodesic scale of the end relative to the start. */
  M12?: number;
  /** The geodesic scale of the start relative to the end. */
  M21?: number;
  /** The area between the geodesic and the equator, in m². */
  S12?: number;
}

/** A point of a line, with the line's start. Angles are in degrees. */
export interface LinePosition extends Measures {
  lat1: number;
  lon1: number;
  azi1: number;
  /** The arc on the auxiliary sphere. */
  a12: number;
  lat2?: number;
  lon2?: number;
}

/** The shortest path between two points. Angles are in degrees. */
export interface InverseSolution extends Measures {
  lat1: number;
  lon1: number;
  lat2: number;
  lon2: number;
  /** The arc on the auxiliary sphere. */
  a12: number;
  azi1?: number;
}

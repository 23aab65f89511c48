import { checkNumber, checkOptions, outOfRange } from './core/checks';
import { Topic } from './core/topic';
import { type EllipsoidName, ellipsoidNames, type Figure, readFigure } from './figure';
import type { NumberInput } from './forms';
import { Published } from './published';

interface Unary<Input extends string, Output extends string> {
  args: [degrees: NumberInput];
  inputs: Record<Input, number>;
  outputs: Record<Output, number>;
}

/** All angles are degrees, and all lengths are metres. */
export interface EllipsoidOperations {
  /** The parametric or reduced latitude β. */
  toParametric: Unary<'lat', 'parametric'>;
  fromParametric: Unary<'parametric', 'lat'>;
  /** The geocentric latitude θ. */
  toGeocentric: Unary<'lat', 'geocentric'>;
  fromGeocentric: Unary<'geocentric', 'lat'>;
  /** The rectifying latitude μ, which grows evenly along the meridian. */
  toRectifying: Unary<'lat', 'rectifying'>;
  fromRectifying: Unary<'rectifying', 'lat'>;
  /** The authalic latitude ξ, which keeps areas on a sphere. */
  toAuthalic: Unary<'lat', 'authalic'>;
  fromAuthalic: Unary<'authalic', 'lat'>;
  /** The conformal latitude χ, which keeps angles on a sphere. */
  toConformal: Unary<'lat', 'conformal'>;
  fromConformal: Unary<'conformal', 'lat'>;
  /** The isometric latitude ψ, which grows without bound towards a pole. */
  toIsometric: Unary<'lat', 'isometric'>;
  fromIsometric: Unary<'isometric', 'lat'>;
  /** Along the meridian from the equator, negative in the south. */
  meridianDistance: Unary<'lat', 'distance'>;
  /** The radius of the circle of latitude. */
  circleRadius: Unary<'lat', 'radius'>;
  /** The height of the circle of latitude above the plane of the equator. */
  circleHeight: Unary<'lat', 'height'>;
  /** The radius of curvature of the meridian. */
  meridionalRadius: Unary<'lat', 'radius'>;
  /** The radius of curvature in the prime vertical. */
  transverseRadius: Unary<'lat', 'radius'>;
  /** The radius of curvature of the normal section at an azimuth. */
  normalRadius: {
    args: [lat: NumberInput, azimuth: NumberInput];
    inputs: { lat: number; azimuth: number };
    outputs: { radius: number };
  };
}

const shapes = [
  'b',
  'inverseFlattening',
  'secondFlattening',
  'thirdFlattening',
  'eccentricitySquared',
  'secondEccentricitySquared',
  'thirdEccentricitySquared',
] as const;

/**
 * An ellipsoid of revolution, which any class takes as its option `ellipsoid`.
 *
 * @example
 * new Ellipsoid('GRS80').quarterMeridian; // 10001965.729…
 */
export class Ellipsoid extends Published<EllipsoidOperations> implements Figure {
  /** The names that are known. */
  static readonly names: readonly EllipsoidName[] = ellipsoidNames;

  /** The equatorial radius, in metres. */
  declare readonly a: number;
  /** (a − b) / a */
  declare readonly f: number;
  /** The polar radius. */
  declare readonly b: number;
  /** 1 / f, which is infinite for a sphere. */
  declare readonly inverseFlattening: number;
  /** (a − b) / b */
  declare readonly secondFlattening: number;
  /** (a − b) / (a + b) */
  declare readonly thirdFlattening: number;
  /** (a² − b²) / a² */
  declare readonly eccentricitySquared: number;
  /** (a² − b²) / b² */
  declare readonly secondEccentricitySquared: number;
  /** (a² − b²) / (a² + b²) */
  declare readonly thirdEccentricitySquared: number;
  /** From the equator to a pole. */
  declare readonly quarterMeridian: number;
  /** In m². */
  declare readonly area: number;
  /** In m³. */
  declare readonly volume: number;
  /** (2a + b) / 3 */
  declare readonly meanRadius: number;
  /** The radius of the sphere of the same area. */
  declare readonly authalicRadius: number;
  /** The radius of the sphere of the same meridian. */
  declare readonly rectifyingRadius: number;
  /** The radius of the sphere of the same volume. */
  declare readonly volumetricRadius: number;

  constructor(ellipsoid: EllipsoidName | Figure = 'WGS84') {
    const { a, f } = readFigure(ellipsoid);
    const topic = Topic.create('ellipsoid', a, f);
    super(topic);
    const derived = topic.scalar<Ellipsoid>('_properties')();
    Object.assign(this, { a, f, inverseFlattening: 1 / f }, derived, {
      meanRadius: (2 * a + derived.b) / 3,
      authalicRadius: Math.sqrt(derived.area / (4 * Math.PI)),
      rectifyingRadius: derived.quarterMeridian / (Math.PI / 2),
      volumetricRadius: Math.cbrt(a * a * derived.b),
    });
  }

  /**
   * From the equatorial radius and any one other measure of shape.
   *
   * @example
   * Ellipsoid.from(6378206.4, { b: 6356583.8 }).inverseFlattening; // 294.978…
   */
  static from(a: number, shape: Partial<Record<(typeof shapes)[number], number>>): Ellipsoid {
    const entries = Object.entries(checkOptions(shape, shapes));
    if (entries.length !== 1) throw new TypeError(`shape must have one of ${shapes.join(', ')}`);
    const [[name, value]] = entries;
    const f = {
      b: (checkNumber('a', a) - checkNumber(name, value)) / a,
      inverseFlattening: 1 / value,
      ...new Topic('shape').scalar<object>('_flattenings')(value),
    }[name] as number;
    if (!Number.isFinite(f)) throw outOfRange(name, 'that of an ellipsoid', value);
    return new Ellipsoid({ a, f });
  }
}

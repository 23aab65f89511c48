import { type EllipsoidName, type Figure } from './figure';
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
        inputs: {
            lat: number;
            azimuth: number;
        };
        outputs: {
            radius: number;
        };
    };
}
declare const shapes: readonly ["b", "inverseFlattening", "secondFlattening", "thirdFlattening", "eccentricitySquared", "secondEccentricitySquared", "thirdEccentricitySquared"];
/**
 * An ellipsoid of revolution, which any class takes as its option `ellipsoid`.
 *
 * @example
 * new Ellipsoid('GRS80').quarterMeridian; // 10001965.729…
 */
export declare class Ellipsoid extends Published<EllipsoidOperations> implements Figure {
    /** The names that are known. */
    static readonly names: readonly EllipsoidName[];
    /** The equatorial radius, in metres. */
    readonly a: number;
    /** (a − b) / a */
    readonly f: number;
    /** The polar radius. */
    readonly b: number;
    /** 1 / f, which is infinite for a sphere. */
    readonly inverseFlattening: number;
    /** (a − b) / b */
    readonly secondFlattening: number;
    /** (a − b) / (a + b) */
    readonly thirdFlattening: number;
    /** (a² − b²) / a² */
    readonly eccentricitySquared: number;
    /** (a² − b²) / b² */
    readonly secondEccentricitySquared: number;
    /** (a² − b²) / (a² + b²) */
    readonly thirdEccentricitySquared: number;
    /** From the equator to a pole. */
    readonly quarterMeridian: number;
    /** In m². */
    readonly area: number;
    /** In m³. */
    readonly volume: number;
    /** (2a + b) / 3 */
    readonly meanRadius: number;
    /** The radius of the sphere of the same area. */
    readonly authalicRadius: number;
    /** The radius of the sphere of the same meridian. */
    readonly rectifyingRadius: number;
    /** The radius of the sphere of the same volume. */
    readonly volumetricRadius: number;
    constructor(ellipsoid?: EllipsoidName | Figure);
    /**
     * From the equatorial radius and any one other measure of shape.
     *
     * @example
     * Ellipsoid.from(6378206.4, { b: 6356583.8 }).inverseFlattening; // 294.978…
     */
    static from(a: number, shape: Partial<Record<(typeof shapes)[number], number>>): Ellipsoid;
}
export {};

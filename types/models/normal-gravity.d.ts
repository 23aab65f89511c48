import type { Cartesian } from '../cartesian';
import type { NumberInput } from '../forms';
import { Published } from '../published';
export interface Potential {
    /** In m²/s². */
    potential: number;
}
/** A potential, and its gradient in m/s² along the geocentric axes. */
export type WithGradient = Potential & Record<'gx' | 'gy' | 'gz', number>;
export interface FromCartesian {
    args: [x: NumberInput, y: NumberInput, z: NumberInput];
    inputs: Cartesian;
}
export interface Centrifugal {
    args: [x: NumberInput, y: NumberInput];
    inputs: {
        x: number;
        y: number;
    };
    outputs: WithGradient;
}
export interface NormalGravityOperations {
    /** The size of gravity on the ellipsoid, in m/s², by Somigliana's formula. */
    surfaceGravity: {
        args: [lat: NumberInput];
        inputs: {
            lat: number;
        };
        outputs: {
            gravity: number;
        };
    };
    /** Gravity in m/s² at a height in metres. `up` is negative, and `potential` is U. */
    gravity: {
        args: [lat: NumberInput, height: NumberInput];
        inputs: {
            lat: number;
            height: number;
        };
        outputs: {
            north: number;
            up: number;
        };
        extras: Potential;
    };
    /** The normal potential, V0 + Phi. */
    U: FromCartesian & {
        outputs: WithGradient;
    };
    /** Its gravitational part. */
    V0: FromCartesian & {
        outputs: WithGradient;
    };
    /** Its centrifugal part. */
    Phi: Centrifugal;
    /** The zonal coefficient of a degree up to 1000. */
    J: {
        args: [n: NumberInput];
        inputs: {
            n: number;
        };
        outputs: {
            value: number;
        };
    };
}
export type NormalGravityOptions = {
    /** The equatorial radius, in metres. */
    a: number;
    /** The mass constant, in m³/s². */
    GM: number;
    /** The angular velocity, in radians a second. */
    omega: number;
} & ({
    f: number;
    J2?: undefined;
} | {
    J2: number;
    f?: undefined;
});
/**
 * The gravity of a rotating ellipsoid that is a level surface, in closed form.
 *
 * @example
 * NormalGravity.WGS84.surfaceGravity(45); // 9.80619776…
 */
export declare class NormalGravity extends Published<NormalGravityOperations> {
    readonly a: number;
    readonly f: number;
    readonly GM: number;
    readonly omega: number;
    /** The dynamical form factor. */
    readonly J2: number;
    /** In m/s². */
    readonly equatorialGravity: number;
    readonly polarGravity: number;
    /** Polar over equatorial gravity, less 1. */
    readonly gravityFlattening: number;
    /** U on the ellipsoid, in m²/s². */
    readonly surfacePotential: number;
    constructor(options: NormalGravityOptions);
    static get WGS84(): NormalGravity;
    static get GRS80(): NormalGravity;
}

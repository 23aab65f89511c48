import type { Geodetic } from '../cartesian';
import type { NumberColumn } from '../columns';
import type { AsyncOptions, Forms, NumberInput } from '../forms';
import { Published } from '../published';
import type { FromLatLon } from '../shapes';
import { type LoadOptions, type ModelInfo, type Truncation } from './header';
import type { FromLon } from './magnetic';
import { type Centrifugal, type FromCartesian, NormalGravity, type Potential, type WithGradient } from './normal-gravity';
/** In m/s². */
type Acceleration = Record<'east' | 'north' | 'up', number>;
interface Anomaly {
    /** The gravity anomaly, in m/s². */
    anomaly: number;
    /** The deflection of the vertical to the north, in degrees. */
    xi: number;
    /** Its deflection to the east. */
    eta: number;
}
interface FromGeodetic {
    args: [lat: NumberInput, lon: NumberInput, height: NumberInput];
    inputs: Geodetic;
}
/** A model takes `Geodetic`, `Surface` or `Space` coordinates, and a circle takes a longitude for all. */
interface Quantities<Geodetic, Surface, Space> {
    /** Gravity, with the Earth's rotation. `up` is negative, and `potential` is W. */
    gravity: Geodetic & {
        outputs: Acceleration;
        extras: Potential;
    };
    /** Gravity less normal gravity. `potential` is T. */
    disturbance: Geodetic & {
        outputs: Acceleration;
        extras: Potential;
    };
    /** In the spherical approximation. */
    anomaly: Geodetic & {
        outputs: Anomaly;
    };
    /** The geoid's height above the ellipsoid, in metres. A circle must have height 0. */
    geoidHeight: Surface & {
        outputs: {
            height: number;
        };
    };
    /** The gravity potential, V + Phi. */
    W: Space & {
        outputs: WithGradient;
    };
    /** The gravitational potential. */
    V: Space & {
        outputs: WithGradient;
    };
    /** The disturbing potential, W − U. */
    T: Space & {
        outputs: WithGradient;
    };
    /** The normal potential. */
    U: Space & {
        outputs: WithGradient;
    };
}
export interface GravityOperations extends Quantities<FromGeodetic, FromLatLon, FromCartesian> {
    /** The centrifugal potential. */
    Phi: Centrifugal;
}
/** The model along one circle of latitude. */
export type GravityCircle = Forms<Quantities<FromLon, FromLon, FromLon> & {
    Phi: FromLon & {
        outputs: WithGradient;
    };
}>;
type GridQuantity = 'geoidHeight' | 'gravity' | 'disturbance' | 'anomaly';
type Grid<Quantity extends GridQuantity> = Record<keyof GravityOperations[Quantity]['outputs'], Float64Array>;
interface GridAxes {
    lat: NumberColumn;
    lon: NumberColumn;
    /** One for the whole grid, in metres. By default 0. */
    height?: number;
}
/**
 * A spherical harmonic model of the Earth's gravity. Install one with `geographiclib models install egm96`.
 *
 * @example
 * GravityModel.load('egm96').gravity(27.99, 86.93, 8820).up; // -9.76…
 */
export declare class GravityModel extends Published<GravityOperations> implements ModelInfo {
    #private;
    readonly name: string;
    readonly file: string;
    readonly description: string;
    readonly metadata: ModelInfo['metadata'];
    readonly degree: number;
    readonly order: number;
    /** The model's mass constant, in m³/s². */
    readonly GM: number;
    /** The ellipsoid from which heights and disturbances are measured. */
    readonly reference: NormalGravity;
    private constructor();
    /** @param name A model's name or the path of its `.egm` file. By default `'egm96'`. */
    static load(name?: string, options?: LoadOptions & Truncation): GravityModel;
    static loadAsync(name?: string, options?: LoadOptions & Truncation): Promise<GravityModel>;
    /** Does the sums for one latitude and height, after which each longitude costs little. */
    circle(lat: number, height?: number): GravityCircle;
    /** A quantity at every pair of a latitude and a longitude. Element `i * lon.length + j` is at `lat[i]`, `lon[j]`. */
    grid<Quantity extends GridQuantity>(quantity: Quantity, axes: GridAxes, options?: {
        threads?: number;
    }): Grid<Quantity>;
    /** `grid`, off the main thread. Progress counts latitudes. */
    gridAsync<Quantity extends GridQuantity>(quantity: Quantity, axes: GridAxes, options?: {
        threads?: number;
    } & AsyncOptions): Promise<Grid<Quantity>>;
}
export {};

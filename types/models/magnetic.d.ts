import type { Cartesian, Geodetic } from '../cartesian';
import type { NumberColumn } from '../columns';
import { type EllipsoidOption } from '../figure';
import type { Forms, NumberInput } from '../forms';
import { Published } from '../published';
import { type LoadOptions, type ModelInfo, type Truncation } from './header';
/** A decimal year, a `Date`, or an ISO date, which is UTC unless it names its zone. */
export type Time = number | Date | string;
type TimeColumn = NumberColumn | Time | readonly (Time | null)[];
export interface MagneticOptions extends LoadOptions, Truncation, EllipsoidOption {
    /** Makes a time outside the model's years an error. By default it is answered, with one warning. */
    strict?: boolean;
}
interface Field {
    /** In nanotesla, like `north`, `up`, `horizontal` and `total`. */
    east: number;
    north: number;
    up: number;
    /** The bearing of magnetic north, in degrees east of true north. */
    declination: number;
    /** In degrees below the horizontal. */
    inclination: number;
    horizontal: number;
    total: number;
}
/** Along the geocentric axes, in nanotesla. */
type GeocentricField = Record<'bx' | 'by' | 'bz', number>;
/** Each output's change in a year. */
type WithRates<Outputs> = {
    outputs: Outputs;
    extras: Record<`${keyof Outputs & string}Rate`, number>;
};
export interface FromLon {
    args: [lon: NumberInput];
    inputs: {
        lon: number;
    };
}
export interface MagneticOperations {
    /** The field at a point whose height is in **metres** above the ellipsoid. */
    field: WithRates<Field> & {
        args: [time: Time | null, lat: NumberInput, lon: NumberInput, height: NumberInput];
        inputs: Geodetic & {
            time: TimeColumn;
        };
    };
    /** The field at geocentric coordinates in metres. */
    geocentricField: WithRates<GeocentricField> & {
        args: [time: Time | null, x: NumberInput, y: NumberInput, z: NumberInput];
        inputs: Cartesian & {
            time: TimeColumn;
        };
    };
}
/** The field along one circle of latitude. */
export type MagneticCircle = Forms<{
    field: FromLon & WithRates<Field>;
    geocentricField: FromLon & WithRates<GeocentricField>;
}>;
/**
 * A model of the Earth's magnetic field. WMM2025 comes with the package.
 *
 * @example
 * MagneticModel.load().field('2026-07-01', 51.48, 0, 0).declination; // 1.2…
 */
export declare class MagneticModel extends Published<MagneticOperations> implements ModelInfo {
    #private;
    readonly name: string;
    readonly file: string;
    readonly description: string;
    readonly metadata: ModelInfo['metadata'];
    readonly degree: number;
    readonly order: number;
    /** The years for which it is meant. */
    readonly minTime: number;
    readonly maxTime: number;
    /** The heights for which it is meant, in metres. Others are answered with no warning. */
    readonly minHeight: number;
    readonly maxHeight: number;
    private constructor();
    /** @param name A model's name or the path of its `.wmm` file. By default `'wmm2025'`. */
    static load(name?: string, options?: MagneticOptions): MagneticModel;
    static loadAsync(name?: string, options?: MagneticOptions): Promise<MagneticModel>;
    /** Does the sums for one time, latitude and height, after which each longitude costs little. */
    circle(time: Time, lat: number, height: number): MagneticCircle;
}
export {};

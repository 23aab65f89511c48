import { type EllipsoidOption } from './figure';
import type { NumberInput } from './forms';
import { Published } from './published';
import type { LatLon } from './shapes';
/** In metres. */
export interface Cartesian {
    x: number;
    y: number;
    z: number;
}
export interface Geodetic extends LatLon {
    /** Above the ellipsoid, in metres. */
    height: number;
}
interface Rotation {
    /**
     * The 3x3 matrix, row by row, that turns a vector in the point's east, north and up into x, y and z.
     * A batch has nine numbers for each row.
     */
    rotation: number[];
}
export interface CartesianOperations {
    /** From latitude, longitude and height. */
    forward: {
        args: [lat: NumberInput, lon: NumberInput, height: NumberInput];
        inputs: Geodetic;
        outputs: Cartesian;
        extras: Rotation;
    };
    /** To them. Deep inside the Earth there are several answers, and this is that of least |height|. */
    reverse: {
        args: [x: NumberInput, y: NumberInput, z: NumberInput];
        inputs: Cartesian;
        outputs: Geodetic;
        extras: Rotation;
    };
}
/**
 * Earth-centred, Earth-fixed coordinates: x points to (0°, 0°), and z to the north pole.
 *
 * @example
 * new Geocentric({ ellipsoid: 'GRS80' }).forward(0, 0, 10); // { x: 6378147, y: 0, z: 0 }
 */
export declare class Geocentric extends Published<CartesianOperations> {
    constructor(options?: EllipsoidOption);
}
export interface LocalCartesianOptions extends EllipsoidOption {
    /** The origin, in degrees and metres. Each is 0 by default. */
    lat0?: number;
    lon0?: number;
    height0?: number;
}
/**
 * East (x), north (y) and up (z) from an origin.
 *
 * @example
 * new LocalCartesian({ lat0: 48 + 50 / 60, lon0: 2 + 20 / 60 }).forward(50.9, 1.8, 0).z; // -4260.4…
 */
export declare class LocalCartesian extends Published<CartesianOperations> {
    constructor(options?: LocalCartesianOptions);
}
/** Geocentric coordinates on WGS84. */
export declare const geocentric: Geocentric;
export {};

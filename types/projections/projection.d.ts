import { type EllipsoidOption } from '../figure';
import type { Forms, NumberInput } from '../forms';
import type { Distortion, FromLatLon, LatLon } from '../shapes';
export interface ProjectionOptions extends EllipsoidOption {
    /** The central meridian, in degrees. By default 0. */
    lon0?: number;
    /** The latitude of origin. By default the equator, a cone's parallel of least scale, or the pole. */
    lat0?: number;
    /** The x of the origin, in `unit`. */
    falseEasting?: number;
    /** The y of the origin, in `unit`. */
    falseNorthing?: number;
    /** The unit of x and y: metres (the default), feet of 0.3048 m, or US survey feet. */
    unit?: 'm' | 'ft' | 'us-ft';
}
export interface XY {
    /** Eastwards, in the projection's unit. */
    x: number;
    /** Northwards. */
    y: number;
}
export interface ProjectionOperations<Extras extends object = Distortion, PerRow extends object = object> {
    /** From latitude and longitude to the map. A point at infinity is an `OUTSIDE_DOMAIN` error. */
    forward: FromLatLon & {
        perRow: PerRow;
        outputs: XY;
        extras: Extras;
    };
    /** From the map to latitude and longitude. A point off the map is an `OUTSIDE_DOMAIN` error. */
    reverse: {
        args: [x: NumberInput, y: NumberInput];
        inputs: XY;
        perRow: PerRow;
        outputs: LatLon;
        extras: Extras;
    };
}
export interface ProjectionProperties {
    readonly lon0: number;
    /** The latitude of origin, as given or as it defaulted. */
    readonly lat0: number;
    /** The scale on the central meridian, on a cone's parallel of least scale, or at the centre. */
    readonly centralScale: number;
}
/** The base of every projection's class. */
export declare const Projection: new <Operations = ProjectionOperations>(kind: string, options: ProjectionOptions, ownNames: string[], readOwn: () => number[]) => Forms<Operations> & ProjectionProperties;

import type { Forms, NumberInput } from '../forms';
import type { CourseArrival, CourseExtras, GeodesicArrival, GeodesicExtras, Turning, UnrollOption } from './outputs';
/** Points evenly spaced along a line, with both its ends. */
export interface Waypoints {
    lat: Float64Array;
    lon: Float64Array;
    /** From the start, in metres. */
    distance: Float64Array;
}
export type WaypointOptions = UnrollOption & ({
    count: number;
    spacing?: undefined;
} | {
    spacing: number;
    count?: undefined;
});
interface Line {
    readonly lat1: number;
    readonly lon1: number;
    /** At the start, in degrees clockwise from north. */
    readonly azimuth1: number;
    /** In metres, or undefined for a line with no end. Fractions and waypoints need it. */
    readonly length: number | undefined;
    /**
     * @example
     * geodesic.lineBetween(40.6, -73.8, 51.6, -0.5).waypoints({ spacing: 1e6 }).lat.length; // 7
     */
    readonly waypoints: (options: WaypointOptions) => Waypoints;
}
type Positions<Outputs extends object, Extras extends object> = {
    /** The point at a distance in metres from the start, which may be negative or past the end. */
    position: {
        args: [distance: NumberInput];
        inputs: {
            distance: number;
        };
        settings: UnrollOption;
        outputs: Outputs;
        extras: Extras;
    };
    /** The point at a fraction of the length: 0 is the start, and 1 is the end. */
    fractionPosition: {
        args: [fraction: NumberInput];
        inputs: {
            fraction: number;
        };
        settings: UnrollOption;
        outputs: Outputs;
        extras: Extras;
    };
};
export type RhumbLine = Line & Forms<Positions<CourseArrival, CourseExtras>>;
export type GreatEllipseLine = Line & Forms<Positions<CourseArrival, CourseExtras & Turning>>;
export type GeodesicLine = Line & Forms<Positions<GeodesicArrival, GeodesicExtras> & {
    /** The point at an arc in degrees from the start, on the auxiliary sphere. */
    arcPosition: {
        args: [arc: NumberInput];
        inputs: {
            arc: number;
        };
        settings: UnrollOption;
        outputs: GeodesicArrival;
        extras: Omit<GeodesicExtras, 'arc'> & {
            distance: number;
        };
    };
}>;
export {};

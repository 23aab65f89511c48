/**
 * The reference of the cell that holds a point, with no zero before a one-digit zone.
 *
 * @param point Longitude from −180 to 180, then latitude from −80 to 84, in degrees.
 * @param accuracy Digits in each coordinate, from 0 (100 km) to 5 (1 m, the default).
 * @example
 * forward([-157.916, 21.41], 2); // '4QFJ1267'
 */
export declare function forward(point: readonly number[], accuracy?: number): string;
/**
 * The longitude and latitude, in degrees, of a cell's lower left corner and of its upper right one.
 *
 * @example
 * inverse('4QFJ1267')[1]; // 21.4017…
 */
export declare function inverse(reference: string): [number, number, number, number];
/**
 * The longitude and latitude, in degrees, halfway between the two corners that `inverse` gives.
 *
 * @example
 * toPoint('4QFJ1234567890')[1]; // 21.409801…
 */
export declare function toPoint(reference: string): [number, number];
/**
 * The band of a latitude in degrees: C to X from −80 to 84, and Z beyond them.
 *
 * @example
 * getLetterDesignator(21.41); // 'Q'
 */
export declare function getLetterDesignator(latitude: number): string;
declare const _default: {
    forward: typeof forward;
    inverse: typeof inverse;
    toPoint: typeof toPoint;
    getLetterDesignator: typeof getLetterDesignator;
};
export default _default;

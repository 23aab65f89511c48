declare function copysign(size: number, sign: number): number;
declare function remainder(x: number, modulus: number): number;
declare function sincosd(angle: number): {
    s: number;
    c: number;
};
/**
 * Arithmetic, with angles in degrees.
 *
 * @example
 * Math.AngDiff(170, -170).d; // 20
 */
export declare const angles: {
    /** The bits of a number's significand. */
    digits: number;
    /** The step from 1 to the next number. */
    epsilon: number;
    /** One degree in radians. */
    degree: number;
    /** x². */
    sq: (x: number) => number;
    /** The length of (x, y). */
    hypot: (...values: number[]) => number;
    /** The cube root. */
    cbrt: (x: number) => number;
    /** ln(1 + x). */
    log1p: (x: number) => number;
    /** The inverse hyperbolic tangent. */
    atanh: (x: number) => number;
    /** The size of the first number with the sign of the second. */
    copysign: typeof copysign;
    /** x reduced to the range from −`modulus` / 2 up to `modulus` / 2. */
    remainder: typeof remainder;
    /** The sine and cosine, exact at right angles. */
    sincosd: typeof sincosd;
    /** The same angle from −180 to 180. */
    AngNormalize: (angle: number) => number;
    /** NaN for a latitude beyond ±90, and otherwise the latitude. */
    LatFix: (lat: number) => number;
    /** Rounds an angle below 1/16 to a multiple of 2⁻⁵⁷. */
    AngRound: (angle: number) => number;
    /** u + v as rounded, and the error that makes it exact. */
    sum(u: number, v: number): {
        s: number;
        t: number;
    };
    /** y − x from −180 to 180, and the error that makes it exact. */
    AngDiff(x: number, y: number): {
        d: number;
        e: number;
    };
    /** A polynomial at x. Its coefficients begin at `start`, with that of the highest power. */
    polyval(degree: number, coefficients: readonly number[], start: number, x: number): number;
    /** `sincosd` of an angle plus a small correction. */
    sincosde(angle: number, correction: number): {
        s: number;
        c: number;
    };
    /** The direction of (x, y), from −180 to 180. */
    atan2d(y: number, x: number): number;
};
/** A running sum with twice the precision of a number. */
export declare class AccumulatorClass {
    #private;
    constructor(value?: number | AccumulatorClass);
    /** Starts again from a number, by default 0, or from another sum. */
    Set(value?: number | AccumulatorClass): void;
    /** Adds a number. */
    Add(value: number): void;
    /** The sum, or what it would be with `value` added. */
    Sum(value?: number): number;
    /** Changes the sum's sign. */
    Negate(): void;
    /** Reduces the sum to the range from −`modulus` / 2 to `modulus` / 2. */
    Remainder(modulus: number): void;
}
export {};

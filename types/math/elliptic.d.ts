import type { Forms, NumberInput } from '../forms';
import { Published } from '../published';
import type { OfOne } from './angles';
type Integral = OfOne<'phi', 'value'>;
/** The amplitude `phi` is in radians. */
export interface EllipticOperations {
    /** The incomplete integral of the first kind. */
    F: Integral;
    /** Of the second kind. */
    E: Integral;
    /** Jahnke's integral, (F − E) / k². */
    D: Integral;
    /** Of the third kind. */
    Pi: Integral;
    /** Legendre's geodesic longitude integral, (k²/α²) F + (1 − k²/α²) Π. */
    G: Integral;
    /** Cayley's geodesic longitude integral, F / α² + (1 − 1/α²) Π. */
    H: Integral;
    /** E of an angle in degrees. */
    Ed: OfOne<'angle', 'value'>;
    /** The amplitude at which E has a value. */
    Einv: OfOne<'value', 'phi'>;
    /** The periodic part of each integral X: (π/2) X(phi) / X(π/2) − phi. */
    periodic: OfOne<'phi', 'F' | 'E' | 'D' | 'Pi' | 'G' | 'H'>;
    /** Jacobi's elliptic functions. */
    sncndn: OfOne<'x', 'sn' | 'cn' | 'dn'>;
}
export interface EllipticOptions {
    /** The square of the modulus, at most 1. By default 0. */
    k2?: number;
    /** The parameter of the third kind, at most 1. By default 0. */
    alpha2?: number;
    /** 1 − k2, which keeps its accuracy when that is small. */
    kp2?: number;
    /** 1 − alpha2, likewise. */
    alphap2?: number;
}
/**
 * Legendre's elliptic integrals and Jacobi's elliptic functions, good to a few units of round-off.
 *
 * @example
 * new EllipticFunction({ k2: 0.5 }).complete.K; // 1.85407467…
 */
export declare class EllipticFunction extends Published<EllipticOperations> {
    readonly k2: number;
    readonly alpha2: number;
    readonly kp2: number;
    readonly alphap2: number;
    /** The integrals up to π/2. `KE` is K − E, with no cancellation. */
    readonly complete: Readonly<Record<'K' | 'E' | 'D' | 'KE' | 'Pi' | 'G' | 'H', number>>;
    constructor(options?: EllipticOptions);
}
interface Symmetric {
    args: [x: NumberInput, y: NumberInput, z: NumberInput];
    inputs: {
        x: number;
        y: number;
        z: number;
    };
    outputs: {
        value: number;
    };
}
export interface CarlsonOperations {
    /** Of the first kind. */
    RF: Symmetric;
    /** Of the second kind. */
    RG: Symmetric;
    /** RJ(x, y, z, z). */
    RD: Symmetric;
    /** RF(x, y, y). */
    RC: {
        args: [x: NumberInput, y: NumberInput];
        inputs: {
            x: number;
            y: number;
        };
        outputs: {
            value: number;
        };
    };
    /** Of the third kind. */
    RJ: {
        args: [...Symmetric['args'], p: NumberInput];
        inputs: Symmetric['inputs'] & {
            p: number;
        };
        outputs: {
            value: number;
        };
    };
}
/**
 * Carlson's symmetric elliptic integrals. No argument may be negative, and one that diverges is an error.
 *
 * @example
 * carlson.RF(1, 2, 0); // 1.31102877…
 */
export declare const carlson: Forms<CarlsonOperations>;
export {};

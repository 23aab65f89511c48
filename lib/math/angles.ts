import type { NumberColumn } from '../columns';
import { copyColumn } from '../core/number-sources';
import { asyncForm, batchForm, Topic } from '../core/topic';
import type { AsyncForm, BatchForm, Forms, NumberInput } from '../forms';

export interface OfOne<Input extends string, Outputs extends string> {
  args: [value: NumberInput];
  inputs: Record<Input, number>;
  outputs: Record<Outputs, number>;
}

interface OfPair<Outputs extends string> {
  args: [x: NumberInput, y: NumberInput];
  inputs: { x: number; y: number };
  outputs: Record<Outputs, number>;
}

export interface MathOperations {
  /** The same angle from −180° to 180°, exactly. ±180° and ±0° keep their signs. */
  angNormalize: OfOne<'angle', 'angle'>;
  /** y − x from −180° to 180°, and the error that makes it exact. */
  angDiff: OfPair<'difference' | 'error'>;
  /** Rounds an angle below 1/16° to a multiple of 2⁻⁵⁷, so that a tiny one becomes 0. */
  angRound: OfOne<'angle', 'angle'>;
  /** NaN for a latitude beyond ±90°, and otherwise the latitude. */
  latFix: OfOne<'lat', 'lat'>;
  /** The sine of degrees, exact at right angles. */
  sind: OfOne<'angle', 'sin'>;
  /** The cosine of degrees, exact at right angles. */
  cosd: OfOne<'angle', 'cos'>;
  /** The tangent of degrees. At ±90° it is large but finite. */
  tand: OfOne<'angle', 'tan'>;
  /** Both the sine and the cosine. */
  sincosd: OfOne<'angle', 'sin' | 'cos'>;
  /** The arctangent, in degrees. */
  atand: OfOne<'x', 'angle'>;
  /** The direction of (x, y), in degrees from −180 to 180. */
  atan2d: Omit<OfPair<'angle'>, 'args'> & { args: [y: NumberInput, x: NumberInput] };
  /** x + y as rounded, and the error that makes it exact. */
  sum: OfPair<'sum' | 'error'>;
  /** (x, y) scaled to length 1. */
  norm: OfPair<'x' | 'y'>;
}

export interface Polynomials {
  /** A polynomial at x, with the coefficient of the highest power first. */
  readonly polyval: (coefficients: NumberColumn, x: NumberInput) => number;
  readonly polyvalBatch: (
    coefficients: NumberColumn,
    ...args: Parameters<BatchForm<OfOne<'x', 'value'>>>
  ) => { value: Float64Array };
  readonly polyvalAsync: (
    coefficients: NumberColumn,
    ...args: Parameters<AsyncForm<OfOne<'x', 'value'>>>
  ) => Promise<{ value: Float64Array }>;
}

const polynomial = (coefficients: unknown): Topic =>
  Topic.create('numbers', copyColumn('coefficients', coefficients));

const polynomials: Polynomials = {
  polyval: (coefficients, x) => polynomial(coefficients).scalar<number>('_polyval')(x),
  polyvalBatch: (coefficients, ...args) =>
    batchForm(polynomial(coefficients).plan('_polyval'))(...args) as { value: Float64Array },
  polyvalAsync: async (coefficients, ...args) =>
    (await asyncForm(polynomial(coefficients).plan('_polyval'))(...args)) as {
      value: Float64Array;
    },
};

/**
 * GeographicLib's arithmetic, with its signed zeros. NaN gives NaN, and an infinity is an error.
 *
 * @example
 * math.sincosd(90); // { sin: 1, cos: 0 }
 */
export const math: Forms<MathOperations> & Polynomials = Object.assign(
  new Topic('math').publish<MathOperations>(),
  polynomials,
);

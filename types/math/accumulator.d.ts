import type { NumberColumn } from '../columns';
/**
 * A running sum with twice the precision of a number.
 *
 * @example
 * new Accumulator(1e20).add(1).add(-1e20).sum(); // 1
 */
export declare class Accumulator {
    #private;
    constructor(value?: number);
    set(value: number): this;
    add(value: number): this;
    /** Adds every number of a column. */
    addAll(values: NumberColumn): this;
    multiply(factor: number): this;
    /** Reduces the sum to the range from −`modulus` / 2 to `modulus` / 2. */
    remainder(modulus: number): this;
    /** The sum, or what it would be with `value` added. */
    sum(value?: number): number;
}

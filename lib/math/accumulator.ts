import type { NumberColumn } from '../columns';
import { copyColumn } from '../core/number-sources';
import { Topic } from '../core/topic';

type State = { sum: number; error: number };

const topic = new Topic('accumulator');
const [add, multiply, remainder] = ['_add', '_multiply', '_remainder'].map((name) =>
  topic.scalar<State>(name),
);

/**
 * A running sum with twice the precision of a number.
 *
 * @example
 * new Accumulator(1e20).add(1).add(-1e20).sum(); // 1
 */
export class Accumulator {
  #state: State = { sum: 0, error: 0 };

  constructor(value = 0) {
    this.set(value);
  }

  set(value: number): this {
    this.#state = add(0, 0, value);
    return this;
  }

  add(value: number): this {
    this.#state = add(this.#state.sum, this.#state.error, value);
    return this;
  }

  /** Adds every number of a column. */
  addAll(values: NumberColumn): this {
    this.#state = Topic.create('numbers', copyColumn('values', values)).scalar<State>('_addAll')(
      this.#state.sum,
      this.#state.error,
    );
    return this;
  }

  multiply(factor: number): this {
    this.#state = multiply(this.#state.sum, this.#state.error, factor);
    return this;
  }

  /** Reduces the sum to the range from −`modulus` / 2 to `modulus` / 2. */
  remainder(modulus: number): this {
    this.#state = remainder(this.#state.sum, this.#state.error, modulus);
    return this;
  }

  /** The sum, or what it would be with `value` added. */
  sum(value?: number): number {
    return value === undefined
      ? this.#state.sum
      : add(this.#state.sum, this.#state.error, value).sum;
  }
}

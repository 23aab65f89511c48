export type Data = Record<string, Float64Array>;

/** Does the whole task once. It returns something that depends on the work, so none is skipped. */
export interface Pass {
  (): unknown;
  /** For one that takes seconds. By default at least 3. */
  passes?: number;
  /** If they are not those of the task's data. */
  rows?: number;
  /** Runs before each pass, and is not timed. */
  before?: () => void;
}

/** The name of a C++ loop in bench/loops, or a function that prepares a pass. */
export type Contender = string | ((data: Data) => Pass);

export interface Ratio {
  ours: string;
  against: string;
  must?: number;
  aim?: number;
}

export interface Task {
  name: string;
  /** Columns of equal length. A C++ loop gets them in this order. */
  data: () => Data;
  contenders: Record<string, Contender>;
  ratios: Ratio[];
  /** For one that is slow. By default 3. */
  rounds?: number;
}

/** A figure that is not a time for each row. It is measured in a process of its own. */
export interface Gauge {
  name: string;
  unit: string;
  /** The most that it may be. */
  limit?: number;
  /** For one that is slow and steady. By default 5. */
  runs?: number;
  measure: () => number | Promise<number>;
}

export interface Suite {
  tasks: Task[];
  gauges?: Gauge[];
  /** Spares the second run with AVX-512, where the kernels are a small part or on both sides. */
  oneInstructionSet?: boolean;
}

export function ratio(ours: string, against: string, must?: number, aim?: number): Ratio {
  return { ours, against, must, aim };
}

export type Form = (columns: never, options: never) => object;

/** A contender that calls a batch form on one thread, with `out` reused. */
export function batch(
  form: Form,
  columns: (data: Data) => object = (data) => data,
  options: object = {},
): (data: Data) => Pass {
  return (data) => {
    const input = columns(data) as never;
    const settings = { threads: 1, ...options };
    const reusing = { ...settings, out: form(input, settings as never) } as never;
    return () => form(input, reusing);
  };
}

/** A contender that makes one call for each row. */
export function eachRow(prepare: (data: Data) => (row: number) => number): (data: Data) => Pass {
  return (data) => {
    const call = prepare(data);
    const rows = Object.values(data)[0].length;
    return () => {
      let sum = 0;
      for (let row = 0; row < rows; row++) sum += call(row);
      if (!Number.isFinite(sum)) throw new Error('a contender gave no answer for some row');
      return sum;
    };
  };
}

/** The rows that `form` gives. */
export const through =
  (form: Form, options: object = {}) =>
  (data: Data): object =>
    form(data as never, options as never);

/** The fast engine against the reference one. `columns` makes the input from the data. */
export function againstReference(
  name: string,
  [must, aim]: number[],
  data: () => Data,
  form: Form,
  options: object = {},
  columns?: (data: Data) => object,
): Task {
  return {
    name,
    data,
    rounds: 1,
    contenders: {
      batch: batch(form, columns, options),
      reference: batch(form, columns, { ...options, engine: 'reference' }),
    },
    ratios: [ratio('batch', 'reference', must, aim)],
  };
}

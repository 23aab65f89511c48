import { expect } from 'vitest';

export const engines = ['fast', 'reference'];

export function toColumns(rows) {
  return Object.fromEntries(
    Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]),
  );
}

/** A batch's row, as the scalar form gives it. */
export function rowOf(columns, i) {
  const entries = Object.entries(columns).map(([name, column]) => [
    name,
    name === 'rotation'
      ? [...column.subarray(9 * i, 9 * i + 9)]
      : column instanceof Uint8Array
        ? column[i] === 1
        : column[i],
  ]);
  return entries.length === 1 ? entries[0][1] : Object.fromEntries(entries);
}

/** Each runs one row, given as named inputs in their positional order. */
export const forms = Object.entries({
  scalar: async (object, name, row, options) => object[name](...Object.values(row), options),
  batch: async (object, name, row, options) =>
    rowOf(object[`${name}Batch`](toColumns([row]), options), 0),
  async: async (object, name, row, options) =>
    rowOf(await object[`${name}Async`](toColumns([row]), options), 0),
});

/** Every form with every engine, as [title, run] for `describe.each`. */
export const everyWay = forms.flatMap(([form, run]) =>
  engines.map((engine) => [
    `${form}, ${engine}`,
    (object, name, row, options = {}) => run(object, name, row, { engine, ...options }),
  ]),
);

/** Checks that rows get the same bits and errors in every form and position, and returns them. */
export async function expectSameInEveryForm(object, name, rows, options = {}) {
  const masked = { ...options, onError: 'mask' };
  const batch = object[`${name}Batch`](toColumns(rows), masked);
  expect(await object[`${name}Async`](toColumns(rows), masked)).toEqual(batch);
  const reversed = object[`${name}Batch`](toColumns(rows.toReversed()), masked);
  const { status, errorCount: _, ...outputs } = batch;
  const { status: _status, errorCount: _count, ...reversedOutputs } = reversed;
  for (const [i, row] of rows.entries()) {
    const scalar = () => object[name](...Object.values(row), options);
    if (status[i]) expect(scalar).toThrow();
    else expect(scalar()).toEqual(rowOf(outputs, i));
    expect(rowOf(reversedOutputs, rows.length - 1 - i)).toEqual(rowOf(outputs, i));
  }
  return batch;
}

/** The masked results of the fast and the reference engine. */
export function bothEngines(form, columns, options = {}) {
  return engines.map((engine) => form(columns, { ...options, engine, onError: 'mask' }));
}

export const withCode = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

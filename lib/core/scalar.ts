// The scalar form: one row, through the registers.
import { type Model, Register, registers, registersPerOutput } from './addon';
import { checkObject, unknownOption } from './checks';
import { defaults, readEngine } from './defaults';
import type { Field, Operation } from './operation';
import { toNumber, toText } from './values';

/** Makes a result from the registers and from what the addon returned. */
type Reader = (registers: Float64Array, text: string | string[] | undefined) => unknown;

export type ScalarForm = (...args: unknown[]) => unknown;

function outputRegister(field: Field): number {
  return Register.FirstOutput + field.slot * registersPerOutput;
}

function interpretReader(fields: Field[], manyTexts: boolean): Reader {
  return (values, text) => {
    const entries = fields.map((field) => {
      if (field.kind === 'text') return [field.name, manyTexts ? text?.[field.slot] : text];
      const value = values[outputRegister(field)];
      return [field.name, field.kind === 'flag' ? value === 1 : value];
    });
    return entries.length === 1 ? entries[0][1] : Object.fromEntries(entries);
  };
}

/** An object literal is ten times faster than keys set in a loop, so this writes one. */
function compileReader(fields: Field[], manyTexts: boolean): Reader {
  const values = fields.map((field) => {
    if (field.kind === 'text') return manyTexts ? `text[${field.slot}]` : 'text';
    return `values[${outputRegister(field)}]${field.kind === 'flag' ? ' === 1' : ''}`;
  });
  const literal = `{${fields.map(({ name }, i) => `${name}: ${values[i]}`)}}`;
  return new Function(
    'values',
    'text',
    `return ${fields.length === 1 ? values[0] : literal}`,
  ) as Reader;
}

function makeReader(fields: Field[]): Reader {
  const manyTexts = fields.filter(({ kind }) => kind === 'text').length > 1;
  try {
    return compileReader(fields, manyTexts);
  } catch {
    // Node was started with --disallow-code-generation-from-strings.
    return interpretReader(fields, manyTexts);
  }
}

/** Returns a function that gives each model its own scalar form. */
export function scalarForm(operation: Operation): (model: Model | undefined) => ScalarForm {
  const { inputs, positional, defaultOutputs } = operation;
  const { scalar } = operation.native;
  const arity = positional.length;
  const textSlot = positional.findIndex(({ kind }) => kind === 'text');
  const readers = new Map<number, Reader>();
  let lastWanted = 0;
  let lastReader: Reader;

  function call(
    model: Model | undefined,
    args: unknown[],
    wanted: number,
    given: number,
    fast: boolean,
  ): unknown {
    for (let slot = 0; slot < arity; slot++) {
      const value = args[slot];
      if (slot === textSlot) continue;
      registers[Register.FirstInput + slot] =
        typeof value === 'number' ? value : toNumber(inputs[slot], value);
    }
    registers[Register.Wanted] = wanted >>> 0;
    registers[Register.Given] = given;
    registers[Register.Fast] = fast ? 1 : 0;
    if (wanted !== lastWanted) {
      if (!readers.has(wanted)) readers.set(wanted, makeReader(operation.selected(wanted)));
      lastReader = readers.get(wanted) as Reader;
      lastWanted = wanted;
    }
    const text = textSlot < 0 ? undefined : toText(inputs[textSlot], args[textSlot]);
    return lastReader(registers, scalar(model, text));
  }

  function callWithOptions(model: Model | undefined, args: unknown[]): unknown {
    const options = checkObject('options', args[arity]);
    let wanted = defaultOutputs;
    let fast = defaults.fast;
    let given = 0;
    // A getter might call an operation too, so no register is written until all options are read.
    const values = new Array<number>(inputs.length);
    for (const name in options) {
      const value = options[name];
      const field = operation.options.get(name);
      if (field !== undefined) {
        if (value === undefined) continue;
        values[field.slot] = toNumber(field, value);
        given |= 1 << field.slot;
      } else if (name === 'outputs') wanted = operation.select(value);
      else if (name === 'engine') fast = readEngine(value);
      else throw unknownOption(name, [...operation.options.keys(), 'outputs', 'engine']);
    }
    for (let slot = arity; given >> slot !== 0; slot++) {
      if (given & (1 << slot)) registers[Register.FirstInput + slot] = values[slot];
    }
    return call(model, args, wanted, given, fast);
  }

  return (model) =>
    (...args) =>
      args.length <= arity || args[arity] === undefined
        ? call(model, args, defaultOutputs, 0, defaults.fast)
        : callWithOptions(model, args);
}

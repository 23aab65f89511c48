import type { NativeOperation } from './addon';
export interface Field {
    name: string;
    kind: 'number' | 'integer' | 'flag' | 'choice' | 'text';
    /** native/ops/field.h explains the roles. */
    role: 'always' | 'perRow' | 'setting' | 'extra';
    choices: string[];
    /** The most bytes of a text output. */
    width: number;
    slot: number;
}
export declare class Operation {
    readonly native: NativeOperation;
    readonly name: string;
    /** The fewest rows that are worth a thread. */
    readonly blockRows: number;
    readonly inputs: Field[];
    readonly positional: Field[];
    readonly options: Map<string, Field>;
    readonly outputs: Field[];
    /** A bit for each output that comes when `outputs` is not given. */
    readonly defaultOutputs: number;
    private readonly outputNames;
    constructor(native: NativeOperation);
    /** Turns the option `outputs` into a bit for each output. */
    select(names: unknown): number;
    selected(bits: number): Field[];
}

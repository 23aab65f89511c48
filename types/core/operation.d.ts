import type { NativeOperation } from './addon';
export interface Field {
    name: string;
    kind: 'number' | 'integer' | 'flag' | 'choice' | 'text' | 'time';
    /** native/ops/field.h explains the roles. */
    role: 'always' | 'perRow' | 'setting' | 'extra';
    choices: string[];
    /** The most bytes of a text output. */
    width: number;
    slot: number;
    /** How many slots it takes: 9 for a rotation matrix. */
    size: number;
}
/** The outputs that a call can choose from. */
export declare class Outputs {
    readonly fields: Field[];
    /** A bit for each output that comes when the option `outputs` is not given. */
    readonly defaults: number;
    private readonly names;
    constructor(fields: Field[]);
    /** Outputs that lib/ works out by itself, all given by default. */
    static numbers(...names: string[]): Outputs;
    /** Turns the option `outputs` into a bit for each output. */
    select(names: unknown): number;
    selected(bits: number): Field[];
}
export declare function numberField(name: string, slot?: number): Field;
export declare class Operation {
    readonly native: NativeOperation;
    readonly name: string;
    /** The fewest rows that are worth a thread. */
    readonly blockRows: number;
    readonly inputs: Field[];
    readonly positional: Field[];
    readonly options: Map<string, Field>;
    readonly outputs: Outputs;
    constructor(native: NativeOperation);
}

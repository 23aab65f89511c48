import type { Forms } from '../forms';
import { type Model, type ModelArgument } from './addon';
import type { Preset } from './compile';
import { type Columns, type Job } from './job';
import { Operation } from './operation';
import type { Form } from './request';
export type Plan<Result> = (columns: unknown, options: Columns, form: Form) => Job<Result>;
export declare function batchForm<Result>(plan: Plan<Result>): (columns: unknown, options?: object) => Result;
export declare function asyncForm<Result>(plan: Plan<Result>): (columns: unknown, options?: object) => Promise<Result>;
/** A topic's operations, on one model if it is a class. */
export declare class Topic {
    readonly model?: Model | undefined;
    private readonly entries;
    constructor(name: string, model?: Model | undefined);
    /** Makes the model too. native/ops gives the order of its arguments. */
    static create(name: string, ...args: ModelArgument[]): Topic;
    static createAsync(name: string, ...args: ModelArgument[]): Promise<Topic>;
    operation(name: string): Operation;
    scalar<Result = unknown>(name: string): (...args: unknown[]) => Result;
    /** A scalar form whose options are fixed, so that a call does not pay for reading them. */
    preset<Result = unknown>(name: string, options: Preset): (...args: unknown[]) => Result;
    /** The list that one row of an operation makes. */
    items(name: string, ...inputs: number[]): Float64Array;
    plan(name: string): Plan<Columns>;
    /** Adds the public forms to `target`. They need no `this`, so they can be passed around alone. */
    publish<Operations>(target?: object): Forms<Operations>;
}

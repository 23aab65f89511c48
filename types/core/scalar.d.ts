import { type Model } from './addon';
import type { Operation } from './operation';
export type ScalarForm = (...args: unknown[]) => unknown;
/** Returns a function that gives each model its own scalar form. */
export declare function scalarForm(operation: Operation): (model: Model | undefined) => ScalarForm;

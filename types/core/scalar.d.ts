import { type Model } from './addon';
import { type ScalarForm } from './compile';
import type { Operation } from './operation';
/** Returns a function that gives each model its own scalar form. */
export declare function scalarForm(operation: Operation): (model: Model | undefined) => ScalarForm;

import { type Model } from './addon';
import { type Preset, type ScalarForm } from './compile';
import type { Operation } from './operation';
/** Returns a function that gives each model its own scalar form. */
export declare function scalarForm(operation: Operation, preset?: Preset): (model: Model | undefined) => ScalarForm;

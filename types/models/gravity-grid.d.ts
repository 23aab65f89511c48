import type { Model } from '../core/addon';
import { type Columns, Job } from '../core/job';
import { type Form } from '../core/request';
export declare function planGrid(model: Model | undefined, quantity: unknown, axes: unknown, options: Columns, form: Form): Job;

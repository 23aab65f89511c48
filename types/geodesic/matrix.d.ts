import { type Columns, Job } from '../core/job';
import { type Form } from '../core/request';
import type { Topic } from '../core/topic';
export declare function planMatrix(topic: Topic, from: unknown, to: unknown, options: Columns, form: Form): Job;

import { type Columns, Job } from '../core/job';
import { type Form } from '../core/request';
import type { Topic } from '../core/topic';
/** `wholeArea` is that of the ellipsoid, or undefined for open lines. */
export declare function planRings(topic: Topic, wholeArea: number | undefined, columns: unknown, options: Columns, form: Form): Job;

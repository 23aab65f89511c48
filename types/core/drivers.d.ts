import type { Job } from './job';
export declare function runNow(job: Job): Record<string, unknown>;
export declare function runLater(job: Job): Promise<Record<string, unknown>>;

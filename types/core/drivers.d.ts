import type { Job } from './job';
export declare function runNow<Result>(job: Job<Result>): Result;
export declare function runLater<Result>(job: Job<Result>): Promise<Result>;

/** Runs `work`, and removes `path` afterwards, also when Ctrl-C ends the process. */
export declare function removingAfter<Result>(path: string, work: () => Promise<Result>): Promise<Result>;

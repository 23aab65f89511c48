export declare const defaults: {
    threads: number;
    fast: boolean;
};
export declare function readThreads(value: unknown): number;
/** Whether the option `engine` lets kernels run. */
export declare function readEngine(value: unknown): boolean;

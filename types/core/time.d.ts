/** A `Date` or an ISO date as a decimal year. An invalid `Date` is missing. */
export declare function toYear(name: string, value: unknown): number;

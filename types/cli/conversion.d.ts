export declare const targets: readonly ["utm", "mgrs", "latlon"];
export type Target = (typeof targets)[number];
export interface Conversion {
    names: string[];
    /** The new cells, by column. */
    run(rows: string[][]): string[][];
}
export declare function planConversion(header: string[], target: Target): Conversion;

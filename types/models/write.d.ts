import { type ModelKind } from './locate';
export type Metadata = Record<string, string | number>;
export interface ModelFiles {
    kind: ModelKind;
    /** Contents by file name. */
    files: Record<string, Buffer>;
}
/** Spherical harmonic coefficients, in the library's layout. */
export declare class CoefficientSet {
    readonly degree: number;
    readonly c: Float64Array;
    readonly s: Float64Array;
    constructor(degree: number);
    index(n: number, m: number): number;
    /** Without the degrees at the top that are all zero. */
    trimmed(): CoefficientSet;
    toBuffers(): Buffer[];
}
export declare function harmonicModel(kind: 'gravity' | 'magnetic', name: string, metadata: Metadata, sets: CoefficientSet[]): ModelFiles;
/** What NOAA and IAGA's models share. */
export declare const magneticSphere: {
    Radius: number;
    MinHeight: number;
};
/** `heightAt` counts rows from the north pole, and columns from longitude 0. */
export declare function geoidModel(name: string, metadata: Metadata & {
    Offset: number;
    Scale: number;
}, width: number, height: number, heightAt: (row: number, column: number) => number): ModelFiles;

import { CoefficientSet } from '../../models/write';
/** The words of a line. Its errors say where it is. */
export declare class Line {
    private readonly count;
    readonly words: string[];
    constructor(text: string, count: number);
    fail(problem: string): never;
    /** Fortran writes D for an exponent. */
    number(index: number): number;
    whole(index: number, name: string, min: number, max: number): number;
    /** A degree that a file of `size` bytes could hold, so that a false one allocates nothing. */
    degree(index: number, size: number): number;
}
/** Without blank lines and # comments. */
export declare function readLines(file: string): AsyncGenerator<Line>;
/** Sets of coefficients that know which of their terms have been given. */
export declare class Terms {
    readonly degree: number;
    readonly sets: CoefficientSet[];
    private readonly given;
    constructor(degree: number, count: number);
    /** Sets one coefficient in each set, from the columns of `line` at `first`, `first + step` and so on. */
    put(line: Line, n: number, m: number, part: 'c' | 's', first: number, step?: number): void;
    checkComplete(lowestDegree: number, highestOrder?: number): void;
}

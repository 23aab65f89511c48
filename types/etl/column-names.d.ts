export declare function simplify(name: string): string;
/** `latDms` is named by the option `lat`. */
export declare function optionFor(role: string): string;
export declare class ColumnNames {
    readonly names: string[];
    private readonly simple;
    private readonly given;
    constructor(names: string[], options: object);
    isNamed(role: string): boolean;
    has(role: string): boolean;
    find(role: string): number;
    listed(): string;
    private matches;
}

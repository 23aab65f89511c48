export interface LoadOptions {
    /** The only folder to look in. */
    path?: string;
}
export interface Truncation {
    /** Leaves out the terms above this degree. */
    degree?: number;
    /** Leaves out the terms above this order. */
    order?: number;
}
export interface ModelInfo {
    readonly name: string;
    readonly file: string;
    readonly description: string;
    /** Every entry of the file's header, as it is written there. */
    readonly metadata: Readonly<Record<string, string>>;
}

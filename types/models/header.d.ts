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
    /** The name that it was loaded by. */
    readonly name: string;
    /** The path of its file. */
    readonly file: string;
    /** As its file gives it. */
    readonly description: string;
    /** Every entry of the file's header, as it is written there. */
    readonly metadata: Readonly<Record<string, string>>;
}

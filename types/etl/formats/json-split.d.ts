import type { Cutter } from './frames';
export interface JsonText {
    text: string;
    line: number;
}
export declare const deepestNesting = 100;
export declare function tooDeep(text: string): boolean;
export declare class LineSplitter implements Cutter<JsonText[]> {
    line: number;
    cut(bytes: Buffer, final: boolean): [JsonText[], number];
}
/** The records are the elements of `features` or of a bare array, or else the document itself. */
export declare class DocumentSplitter implements Cutter<JsonText[]> {
    line: number;
    /** The text up to the records' opening bracket, and from their closing one. */
    prefix: string | undefined;
    suffix: string;
    private state;
    cut(bytes: Buffer, final: boolean): [JsonText[], number];
    /** Gives the position after the opening bracket, or 0. */
    private findRecords;
    /** Gives the position after the comma or at the closing bracket, or -1 if neither is here yet. */
    private readRecord;
    private checkDepth;
}

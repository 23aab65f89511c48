import type { Entry, Value } from '../table';
export interface Member {
    name: string;
    /** Where its value starts and ends. */
    start: number;
    end: number;
}
/** Of the object whose brace is at `opening`. */
export declare function members(text: string, opening?: number): Member[];
/** Line breaks cannot be inside JSON's strings. */
export declare function onOneLine(text: string): string;
export declare function entryOf(text: string, { name, start, end }: Member): Entry;
export declare function toJson(value: Value): string;
export declare function listEntries(entries: Entry[]): string;
/** Adds members to the object whose closing brace is at `closing`. */
export declare function appendMembers(text: string, closing: number, list: string): string;

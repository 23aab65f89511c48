/** Room for a number that `toFixed` writes. */
export declare const longestNumber = 48;
export declare const powersOfTen: Float64Array<ArrayBuffer>;
export declare function viewOf(bytes: Uint8Array): DataView;
/** `limit` is the length of `from`, which is slow to ask for. */
export declare function writeBytes(out: DataView, at: number, from: DataView, start: number, end: number, limit: number): number;
/** With no sign on a zero. */
export declare function fixed(value: number, digits: number): string;
export declare function writeFixed(out: DataView, at: number, value: number, digits: number, point: number): number;

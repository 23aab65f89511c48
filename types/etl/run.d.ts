import type { BadRow, FileOptions, Summary } from './options';
import type { Command } from './plan';
export declare function emptySummary(): Summary;
export declare function describeBadRow({ line, column, value, message }: BadRow): string;
/** Counts the rows in `summary` as it goes. */
export declare function run(input: AsyncIterable<Buffer>, command: Command, options: FileOptions, summary: Summary): AsyncIterable<Uint8Array>;

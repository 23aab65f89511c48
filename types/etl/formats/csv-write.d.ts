import { type Value } from '../table';
import type { Grid } from './grid';
export declare function quoted(text: string, delimiter: string): string;
export declare function csvLine(values: (Value | undefined)[], delimiter?: string): string;
export declare function csvGrid(delimiter: string): Grid;

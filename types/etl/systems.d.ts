import type { Batch, Blame } from './batch';
import { type Column, type Field, type Points } from './table';
/** One way in which a system may be laid out in a file. */
export interface Layout {
    roles: string[];
    read(batch: Batch, columns: number[]): Points;
}
export interface System {
    layouts: Layout[];
    fields: Field[];
    /** Whether its points have heights of their own. */
    spatial?: boolean;
    note?: string;
    write(batch: Batch, points: Points, blame: Blame): Column[];
}
type Parameters = Record<string, unknown>;
export type MakeSystem = (parameters: Parameters, precision: number | undefined) => System;
export declare function decimals(precision: number | undefined, usual: number): number;
export declare function numberFields(digits: number, ...names: string[]): Field[];
/** Those that the names of columns can give away. x and y could be anything. */
export declare const evidentSystems: string[];
/** From text such as `lcc:standardParallels=33/45,lon0=-96`. */
export declare function parseSystem(text: string, precision?: number): System & {
    name: string;
};
export {};

import type { Position } from './types';
export type PathKind = 'points' | 'line' | 'shell' | 'hole';
/** Words for a place, made only when there is an error to report. */
export type Place = () => string;
export type Visit = (path: readonly unknown[], kind: PathKind, place: Place) => void;
export declare function checkPosition(value: unknown, place: Place, index: number): Position;
/** Visits each line, ring and set of points. The visitor checks the positions. */
export declare function walk(object: unknown, visit: Visit, place?: Place, depth?: number): void;

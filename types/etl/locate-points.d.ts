import type { Batch, Blame } from './batch';
import { type ColumnNames } from './column-names';
import { type ConvertOptions } from './options';
import { type System } from './systems';
import { type Points } from './table';
export interface PointSource {
    system?: System;
    columns: Blame;
    read(batch: Batch): Points;
}
export declare class PointFinder {
    private readonly options;
    private readonly target?;
    private readonly systems;
    private readonly named;
    constructor(options: ConvertOptions, target?: string | undefined);
    isHeader(names: ColumnNames): boolean;
    find(names: ColumnNames, features: boolean): PointSource;
    /** The layouts that use every column that was named. */
    private possible;
    private present;
    private choose;
}

import type { Batch } from './batch';
import type { ColumnNames } from './column-names';
import type { Column, Field, Points } from './table';

/** What a command does to one table. */
export interface Plan {
  fields: Field[];
  run(batch: Batch): { columns: Column[]; points?: Points };
}

export interface Command {
  isHeader(names: ColumnNames): boolean;
  plan(names: ColumnNames, features: boolean, notes: string[]): Plan;
}

import { type Entry, type Field, type Outcome, type Rows, type Table, type Value, type Writer } from '../table';
export type GridRow = (Value | undefined)[];
export interface Grid {
    /** The new columns are the last. */
    start(names: string[], sample: GridRow[]): Uint8Array[];
    write(rows: GridRow[]): Uint8Array[];
    end(): Uint8Array[];
}
/** All that a row holds, for a writer of another format. */
export declare function entriesOf(rows: Rows, row: number): Entry[];
/** The first rows decide the columns; a reader of JSON makes them many. */
export declare class GridWriter implements Writer {
    private readonly table;
    private readonly added;
    private readonly grid;
    private columns;
    constructor(table: Table, added: Field[], grid: Grid);
    write(rows: Rows, outcome: Outcome): Generator<Uint8Array>;
    end(): Generator<Uint8Array>;
    private chooseColumns;
    private names;
    private arrange;
}

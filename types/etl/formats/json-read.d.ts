import type { PackedText } from '../../columns';
import type { Source } from '../input';
import { type Entry, type Rows, type Table } from '../table';
import { type JsonText } from './json-split';
type JsonObject = Record<string, unknown>;
export declare class JsonRows implements Rows {
    private readonly records;
    readonly length: number;
    readonly malformed: Map<number, string>;
    readonly names: string[];
    readonly features: boolean;
    private readonly objects;
    /** The first rows decide the names, and whether the rows are features. */
    constructor(records: JsonText[], first?: JsonRows, collection?: boolean);
    line(row: number): number;
    raw(row: number): string;
    properties(row: number): JsonObject;
    geometry(row: number): unknown;
    cells(column: number): PackedText;
    /** A feature's other members follow its properties. */
    entries(row: number): Entry[];
}
export declare function readJson(source: Source, format: 'jsonl' | 'geojson'): Promise<Table<JsonRows>>;
export {};

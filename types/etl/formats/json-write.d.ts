import { type Field, type Outcome, type Rows, type Writer } from '../table';
import type { JsonRows } from './json-read';
/** What surrounds the records. With no prefix there is one record, which is the document. */
interface Envelope {
    prefix: string | undefined;
    suffix: string;
}
type Layout = 'lines' | 'collection' | Envelope;
declare abstract class JsonWriter<Batch extends Rows> implements Writer<Batch> {
    protected readonly added: Field[];
    private readonly layout;
    private readonly envelope;
    private count;
    constructor(added: Field[], layout: Layout);
    protected abstract record(rows: Batch, row: number, outcome: Outcome): string;
    write(rows: Batch, outcome: Outcome): Uint8Array[];
    end(): Uint8Array[];
}
/** JSON to JSON: each record's own text, with new members. */
export declare class JsonCopier extends JsonWriter<JsonRows> {
    protected record(rows: JsonRows, row: number, outcome: Outcome): string;
}
/** From another format. A feature's geometry is the row's point. */
export declare class JsonBuilder extends JsonWriter<Rows> {
    private readonly format;
    constructor(names: string[], added: Field[], format: 'jsonl' | 'geojson');
    protected record(rows: Rows, row: number, outcome: Outcome): string;
}
export {};

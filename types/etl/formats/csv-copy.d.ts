import { type Field, type Outcome, type Writer } from '../table';
import type { CsvRows } from './csv-scan';
interface Dialect {
    delimiter: string;
    decimalComma: boolean;
    newline: string;
}
export declare class CsvCopier implements Writer<CsvRows> {
    private readonly added;
    private readonly dialect;
    private readonly header;
    private scratch;
    constructor(header: string, added: Field[], dialect: Dialect);
    write(rows: CsvRows, { columns, fates }: Outcome): Uint8Array[];
    end(): Uint8Array[];
}
export {};

import { type Source } from '../input';
import { type Table } from '../table';
import { type CsvRows } from './csv-scan';
export declare function readCsv(source: Source): Promise<Table<CsvRows>>;

import { type Table } from '../table';
export declare function readArrow(chunks: AsyncIterable<Buffer>): Promise<Table>;

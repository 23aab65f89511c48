/** No path from the archive is used: only checked, plain names are written, and only in `folder`. */
export declare function extractModels(archive: AsyncIterable<Buffer>, folder: string): Promise<void>;

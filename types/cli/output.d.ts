export type Write = (bytes: Uint8Array | string) => Promise<void>;
/** Through any links, so that they stay links. */
export declare function destination(path: string): string;
/** With no path, or '-', writes to standard output. */
export declare function writing(path: string | undefined, work: (write: Write) => Promise<void>): Promise<void>;

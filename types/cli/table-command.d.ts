import type { FileOptions } from '../etl/options';
import type { Command } from '../etl/plan';
export interface Flags extends FileOptions {
    output?: string;
    rejects?: string;
    quiet?: boolean;
}
export declare function runOnFiles(file: string | undefined, flags: Flags, make: (options: FileOptions) => Command): Promise<void>;

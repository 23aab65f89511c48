import type { ModelKind } from '../models/locate';
export declare const tools: Record<string, {
    about: string;
    reads?: ModelKind;
}>;
/** Nothing may have touched `process.stdin` or `stdout`: Node would have made them non-blocking. */
export declare function runTool(name: string, args: string[]): number;

import type { Field } from './operation';
export declare function toNumber(field: Field, value: unknown, row?: number): number;
export declare function toText(field: Field, value: unknown, row?: number): string;

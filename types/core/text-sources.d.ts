import type { Field } from './operation';
import type { Source } from './slice';
export declare function textSource(field: Field, column: unknown): Source;

import { type MeasureOptions } from './options';
import type { Command } from './plan';
export declare function measurement(options: MeasureOptions): Command;

import { type ConvertOptions } from './options';
import type { Command } from './plan';
export declare function conversion(options: ConvertOptions): Command;

import { Command } from 'commander';
export declare const program: Command;

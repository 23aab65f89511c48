import { type ModelFiles } from '../../models/write';
export declare function importCof(file: string, name: string | undefined): Promise<ModelFiles>;
export declare function importIgrfTable(file: string, name: string): Promise<ModelFiles>;
export declare function importShc(file: string, name: string): Promise<ModelFiles>;

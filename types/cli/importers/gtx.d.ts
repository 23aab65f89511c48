import { type ModelFiles } from '../../models/write';
export declare function importGtx(file: string, name: string): Promise<ModelFiles>;

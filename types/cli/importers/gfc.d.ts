import { type ModelFiles } from '../../models/write';
export declare function importGfc(file: string, name: string | undefined): Promise<ModelFiles>;

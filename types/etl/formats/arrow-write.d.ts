import { type Field } from '../table';
import type { Grid } from './grid';
export declare function arrowGrid(added: Field[]): Grid;

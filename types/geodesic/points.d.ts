import type { NumberColumn } from '../columns';
/** Points as two columns, in degrees. */
export interface Points {
    lat: NumberColumn;
    lon: NumberColumn;
}

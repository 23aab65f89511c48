import { Duplex } from 'node:stream';
import type { ConvertOptions, MeasureOptions, Summary } from './etl/options';
export type { BadRow, ConvertOptions, FileOptions, Format, MeasureOptions, Summary, } from './etl/options';
/** Takes the bytes of a file, and gives those of the same file with new columns. */
export interface TableStream extends Duplex {
    /** The counts so far, which are final when the stream ends. */
    readonly summary: Readonly<Summary>;
}
/**
 * Appends converted coordinates, in degrees and metres, to each row. The options are those of
 * `geographiclib convert`. A bad row or file fails the stream with a `GeographicError`.
 *
 * @example
 * const rows = await convert({ to: 'mgrs' }).end('lat,lon\n33.3,44.4\n').toArray();
 * rows.join('').split('\n')[1]; // '33.3,44.4,38SMB4414084706'
 */
export declare function convert(options: ConvertOptions): TableStream;
/**
 * Appends `area` in square metres and `length` in metres to GeoJSON features, or `distance` in metres
 * and two azimuths in degrees to rows that hold two points.
 *
 * @example
 * const rows = await measure().end('lat1,lon1,lat2,lon2\n0,0,0,1\n').toArray();
 * rows.join('').split('\n')[1]; // '0,0,0,1,111319.491,90.00000000,90.00000000'
 */
export declare function measure(options?: MeasureOptions): TableStream;

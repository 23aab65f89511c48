export declare const formats: readonly ["csv", "tsv", "jsonl", "geojson", "arrow"];
export declare const additions: readonly ["geoid", "orthometric", "declination"];
export declare const errorPolicies: readonly ["stop", "keep", "skip"];
export declare const convertColumns: readonly ["lat", "lon", "position", "zone", "hemisphere", "easting", "northing", "mgrs", "geohash", "gars", "georef", "osgb", "x", "y", "z", "height", "time"];
export declare const measureColumns: readonly ["lat1", "lon1", "lat2", "lon2"];
/** A kind of file. `'arrow'` is an Arrow IPC stream, and needs the package apache-arrow. */
export type Format = (typeof formats)[number];
/** A row that could not be converted. */
export interface BadRow {
    /** The line on which it starts, from 1. In Arrow, the number of the row. */
    line: number;
    /** The names of the columns at fault, if any are. */
    column: string;
    /** What they hold. */
    value: string;
    /** The cause. */
    message: string;
    /** The whole row, as text. */
    record: string;
}
/** What became of the rows. `read` is the sum of the other three counts. */
export interface Summary {
    /** Without the header and empty lines. */
    read: number;
    /** Rows that were given values. */
    converted: number;
    /** Rows with blank coordinates. */
    blank: number;
    /** Rows that were kept or skipped as bad. */
    bad: number;
    /** What was assumed or left out, such as a title above the header. */
    notes: string[];
}
/** How to read and write. */
export interface FileOptions {
    /** By default it is told from the first bytes, as is gzip. */
    inputFormat?: Format;
    /** By default that of the input. */
    outputFormat?: Format;
    /** Of the input, such as `'windows-1252'`. UTF-8 and UTF-16 need none. The output is UTF-8. */
    encoding?: string;
    /** One character. By default the header shows whether it is a comma, semicolon, tab or bar. */
    delimiter?: string;
    /** Compresses the output. */
    gzip?: boolean;
    /** Goes before the name of each new column. */
    prefix?: string;
    /** The decimals of numbers and of seconds, up to 15, or the precision of a grid code. */
    precision?: number;
    /** At a bad row: fail (the default), give it blank cells, or leave it out. */
    onError?: (typeof errorPolicies)[number];
    /** Hears of each row that is kept or skipped as bad. A promise is awaited. */
    onBadRow?: (row: BadRow) => void | Promise<void>;
    /** The size of the largest row or feature, in MiB. By default 16. */
    maxRecord?: number;
}
/** The columns to read, where their names are not the usual ones. */
type ColumnNames<Roles extends readonly string[]> = {
    [Role in Roles[number]]?: string;
};
/** What to append to each row: `to`, `add` or both. */
export interface ConvertOptions extends FileOptions, ColumnNames<typeof convertColumns> {
    /** A coordinate system and its parameters, such as `'mgrs'` or `'tm:lon0=9,scale=0.9996'`. */
    to?: string;
    /** The same for the input. By default the names of the columns decide. */
    from?: string;
    /** Heights in metres, and declination in degrees. */
    add?: readonly (typeof additions)[number][];
    /** An ISO date or a decimal year, for declination. By default a column of dates, or today. */
    date?: string;
    /** The name or file of a geoid. */
    geoid?: string;
    /** The name or file of a magnetic model. */
    magnetic?: string;
}
/** Which columns hold the two points, if the rows are not GeoJSON features. */
export interface MeasureOptions extends FileOptions, ColumnNames<typeof measureColumns> {
}
export declare function checkConvertOptions(options: ConvertOptions): void;
export declare function checkMeasureOptions(options: MeasureOptions): void;
export {};

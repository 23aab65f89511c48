// What GeoArrow and GeoParquet say about a column of geometry.
import { Crs } from '../../../crs/crs';
import { defaultCrs } from '../../default-crs';
import { unreadable } from '../../errors';
import type { GeometryOptions } from '../../options';
import type { Source } from '../../source';
import { findLayout, type NativeLayout } from './geo-layout';
import {
  type ArrowField,
  extensionMetadata,
  extensionName,
  isBinary,
  isText,
  type Schema,
} from './schema';

/** A column's entry in the `geo` metadata, which geopandas also gives Arrow files. */
export interface GeoEntry {
  encoding: string;
  /** PROJJSON, or in GeoArrow any text. Absent for the default, and null if it is unknown. */
  crs?: object | string | null;
  edges?: string;
  epoch?: number;
  geometry_types?: string[];
  bbox?: number[];
  covering?: { bbox?: Record<string, string[]> };
}

export interface GeoMetadata {
  version?: string;
  primary_column?: string;
  columns?: Record<string, GeoEntry>;
}

/** The column that has the rows' geometry. */
export interface GeoColumn {
  index: number;
  entry: GeoEntry;
  /** None for WKB and WKT. */
  layout?: NativeLayout;
}

export function parseMetadata<Shape extends object>(
  text: string | undefined,
  what: string,
): Partial<Shape> {
  try {
    return (text && JSON.parse(text)) || {};
  } catch {
    throw unreadable(`the file is damaged: its metadata about ${what} is not JSON`);
  }
}

export function geoMetadataOf({ metadata }: Pick<Schema, 'metadata'>): GeoMetadata {
  return parseMetadata<GeoMetadata>(metadata.get('geo'), 'geometry');
}

function extensionEntry({ name, metadata }: ArrowField): GeoEntry | undefined {
  const encoding = /^(?:geoarrow|ogc)\.(?!box)(\w+)$/.exec(metadata.get(extensionName) ?? '')?.[1];
  if (!encoding) return undefined;
  const { crs = null, edges } = parseMetadata<GeoEntry>(metadata.get(extensionMetadata), name);
  return { encoding, crs, edges };
}

/** The one that `--geometry` names, or else the primary one, or else the first. */
export function findGeometry(schema: Schema, { options, report }: Source): GeoColumn | undefined {
  const { primary_column: primary, columns } = geoMetadataOf(schema);
  const named = (options as GeometryOptions).geometry;
  const declared = new Map(Object.entries(columns ?? {}));
  const entries = schema.fields.map((field) => declared.get(field.name) ?? extensionEntry(field));
  const indexOf = (wanted?: string): number =>
    schema.fields.findIndex(({ name }, i) => name === wanted && entries[i]);
  const index =
    [indexOf(named), indexOf(primary)].find((i) => i >= 0) ?? entries.findIndex(Boolean);
  const [entry, field] = [entries[index], schema.fields[index]];
  if (!entry) return undefined;
  const encoding = String(entry.encoding).toLowerCase();
  const serialized =
    (encoding === 'wkb' && isBinary(field)) || (encoding === 'wkt' && isText(field));
  const layout = serialized ? undefined : findLayout(encoding, field);
  if (serialized || layout) return { index, entry, layout };
  report.warn(
    `${field.name} is read as a plain column, as its geometry is not WKB, WKT or of one native type`,
  );
  return undefined;
}

function isKnown(code: string): boolean {
  try {
    return Boolean(new Crs(code));
  } catch {
    return false;
  }
}

/** A code where there is one that we know, since other formats have room for no more. */
export function crsText({ crs = defaultCrs }: GeoEntry): string | undefined {
  if (crs === null || crs === '') return undefined;
  if (typeof crs === 'string' && !crs.startsWith('{'))
    return crs.replace(/^(srid:)?(?=\d+$)/i, 'EPSG:');
  const json = typeof crs === 'string' ? parseMetadata(crs, 'its system') : crs;
  const { id } = json as { id?: { authority: string; code: string | number } };
  const code = id && `${id.authority}:${id.code}`;
  return code && (code === defaultCrs || isKnown(code)) ? code : JSON.stringify(json);
}

export function toProjJson(crs: object | string): object {
  if (typeof crs === 'object') return crs;
  if (crs.startsWith('{')) return parseMetadata(crs, 'its system');
  try {
    return new Crs(crsText({ encoding: '', crs }) as string).toJSON();
  } catch (error) {
    throw unreadable(
      `the geometry's system cannot be written as PROJJSON: ${(error as Error).message}`,
    );
  }
}

/** Marks the field as GeoArrow's. */
export function withExtension(
  field: ArrowField,
  { encoding, crs = defaultCrs, edges }: GeoEntry,
): ArrowField {
  const system = crs === null ? {} : { crs: toProjJson(crs), crs_type: 'projjson' };
  const metadata = new Map(field.metadata)
    .set(extensionName, `geoarrow.${encoding.toLowerCase()}`)
    .set(
      extensionMetadata,
      JSON.stringify({ ...system, edges: edges === 'planar' ? undefined : edges }),
    );
  return { ...field, metadata };
}

// The output's column of geometry: how it is encoded, and what is declared about it.
import { defaultCrs } from '../../default-crs';
import type { Layout } from '../../format';
import type { GeometryColumn } from '../../geometry';
import { encodeGeometry } from '../../wellknown';
import type { ArrowArray } from './arrays';
import { fromColumn } from './from-columns';
import {
  chooseLayout,
  encodeNative,
  encodingOf,
  type NativeLayout,
  nativeField,
} from './geo-layout';
import {
  type GeoEntry,
  type GeoMetadata,
  geoMetadataOf,
  toProjJson,
  withExtension,
} from './geo-metadata';
import { type ArrowField, Kind, makeField } from './schema';
import { arrowOrigin } from './table';

export class GeoOutput {
  readonly field: ArrowField;
  readonly entry: GeoEntry;
  /** Whether the input's own array is written. */
  readonly copied: boolean;
  readonly native?: NativeLayout;
  private readonly others?: Record<string, GeoEntry>;

  /** `first` has the first rows. */
  constructor(
    { table, fields, replaced, options }: Layout,
    readonly index: number,
    first: () => GeometryColumn | undefined,
  ) {
    const source = arrowOrigin(table);
    const old = source?.geo?.index === index ? source.geo : undefined;
    const { name, crs = defaultCrs } = fields[index];
    const { geometryEncoding = old?.layout ? 'native' : 'wkb' } = options;
    if (geometryEncoding === 'native') {
      const chosen = chooseLayout(first());
      // Cutting at the antimeridian can make one line or polygon several.
      this.native = old?.layout && !replaced ? { ...chosen, shape: old.layout.shape } : chosen;
      if (old?.layout && chosen.axes.length < old.layout.axes.length)
        this.native = { ...this.native, axes: old.layout.axes };
    }
    const encoding = this.native ? encodingOf(this.native.shape) : 'WKB';
    const own = source?.schema.fields[index];
    // GeoParquet has no interleaved coordinates, so a native layout is always written again.
    this.copied = !replaced && encoding === 'WKB' && /^wkb$/i.test(old?.entry.encoding ?? '');
    const system =
      old && !replaced ? old.entry.crs : /^[\w:./]*CRS:?84$/.test(crs) ? undefined : crs;
    this.entry = {
      ...(replaced ? {} : old?.entry),
      encoding,
      geometry_types: [],
      crs: system ? toProjJson(system) : system,
      bbox: undefined,
      covering: undefined,
    };
    const plain = this.native ? nativeField(name, this.native) : makeField(name, Kind.Binary);
    this.field = withExtension(this.copied && own ? own : plain, this.entry);
    this.others = source && geoMetadataOf(source.schema).columns;
  }

  encode(column: GeometryColumn): ArrowArray {
    return this.native ? encodeNative(this.native, column) : fromColumn(encodeGeometry(column));
  }

  /** The text of the `geo` metadata, with what has been `found` in the rows. */
  describe(found: Partial<GeoEntry> = {}): string {
    const { name } = this.field;
    const columns = { ...this.others, [name]: { ...this.entry, ...found } };
    return JSON.stringify({
      version: '1.1.0',
      primary_column: name,
      columns,
    } satisfies GeoMetadata);
  }
}

// Parquet's logical types that the library lacks or misreads. They travel as Arrow's extensions.
import { defaultCrs } from '../../default-crs';
import type { GeoEntry } from '../arrow/geo-metadata';
import { type ArrowField, extensionMetadata, extensionName, isText, Kind } from '../arrow/schema';
import { intervalExtension, isSpelt, uuidExtension } from '../arrow/spelling';
import { Element } from './footer';
import { Struct, Wire } from './thrift';

enum Logical {
  Text = 1,
  Enum = 4,
  Json = 12,
  Uuid = 14,
  Geometry = 17,
  Geography,
}

enum Converted {
  Text = 0,
  Enum = 4,
  Json = 19,
  Interval = 21,
}

const jsonExtension = 'arrow.json';
/** GeoArrow's names, in the order of Parquet's numbers. */
const edgeAlgorithms = ['spherical', 'vincenty', 'thomas', 'andoyer', 'karney'];

function annotate(element: Struct, type: Logical, details = new Struct()): void {
  element.set(Element.LogicalType, Wire.Struct, new Struct().set(type, Wire.Struct, details));
}

/** Leaves the element a type that the library reads rightly, and gives its field's metadata. */
export function takeAnnotation(element: Struct, metadata: Map<string, string>): [string, string][] {
  const logical = element.struct(Element.LogicalType);
  const converted = element.number(Element.ConvertedType);
  const geography = logical?.struct(Logical.Geography);
  const geometry = geography ?? logical?.struct(Logical.Geometry);
  if (geometry) {
    element.remove(Element.LogicalType);
    const named = geometry.text(1) || defaultCrs;
    const crs =
      named === 'srid:0' ? undefined : (metadata.get(named.replace(/^projjson:/, '')) ?? named);
    const edges = geography && edgeAlgorithms[geography.number(2) ?? 0];
    return [
      [extensionName, 'geoarrow.wkb'],
      [extensionMetadata, JSON.stringify({ crs, edges })],
    ];
  }
  if (converted === Converted.Interval) {
    element.remove(Element.ConvertedType, Element.LogicalType);
    return [[extensionName, intervalExtension]];
  }
  if (converted === Converted.Enum || logical?.struct(Logical.Enum))
    annotate(element.set(Element.ConvertedType, Wire.I32, Converted.Text), Logical.Text);
  if (converted === Converted.Json || logical?.struct(Logical.Json))
    return [[extensionName, jsonExtension]];
  return logical?.struct(Logical.Uuid) ? [[extensionName, uuidExtension]] : [];
}

export function restoreAnnotation(element: Struct, field: ArrowField): void {
  const extension = field.metadata.get(extensionName);
  if (extension === jsonExtension && isText(field))
    annotate(element.set(Element.ConvertedType, Wire.I32, Converted.Json), Logical.Json);
  if (field.kind !== Kind.FixedSizeBinary || !isSpelt(field)) return;
  if (extension === uuidExtension) annotate(element, Logical.Uuid);
  else element.set(Element.ConvertedType, Wire.I32, Converted.Interval);
}

export function annotateGeometry(
  element: Struct,
  { crs, edges = '' }: Omit<GeoEntry, 'encoding'>,
): void {
  const details = new Struct();
  if (crs !== undefined && crs !== defaultCrs)
    details.setText(1, typeof crs === 'string' ? crs : crs ? JSON.stringify(crs) : 'srid:0');
  const algorithm = edgeAlgorithms.indexOf(edges);
  if (algorithm < 0) annotate(element, Logical.Geometry, details);
  else annotate(element, Logical.Geography, details.set(2, Wire.I32, algorithm));
}

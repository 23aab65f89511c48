// The `crs` member of GeoJSON's 2008 specification, which RFC 7946 dropped and programs still write.
import { defaultCrs, isDefaultCrs } from '../../default-crs';
import { shorten, unreadable } from '../../errors';

/** Undefined if it declares nothing. */
export function readCrs(crs: unknown): string | undefined {
  if (!crs) return undefined;
  if (typeof crs === 'string') return crs;
  const { type, properties } = crs as { type?: unknown; properties?: Record<string, unknown> };
  const { name, urn, href, code } = properties ?? {};
  const named = name ?? urn ?? href ?? (code === undefined ? undefined : `${type}:${code}`);
  return typeof named === 'string' ? named : JSON.stringify(crs);
}

export function checkSameCrs(found: string | undefined, declared: string, where: string): void {
  if (found === undefined || writeCrs(found) === writeCrs(declared)) return;
  throw unreadable(
    `${where} the crs is ${shorten(found)}, but the file began in ${shorten(declared)}; put one crs before the features`,
  );
}

/** The member's value, or '' for the system that needs none. */
export function writeCrs(crs = defaultCrs): string {
  if (isDefaultCrs(crs)) return '';
  const name = crs.replace(/^(EPSG|ESRI):(\d+)$/i, 'urn:ogc:def:crs:$1::$2');
  return JSON.stringify({ type: 'name', properties: { name } });
}

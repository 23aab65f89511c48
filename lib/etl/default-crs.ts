// The system of geometry that declares none, and the ways in which files name it.

export const defaultCrs = 'OGC:CRS84';

/** Whether it is longitude and latitude on WGS84, with any heights above the ellipsoid. */
export function isDefaultCrs(crs: string): boolean {
  return /^[\w:./]*(CRS:?84h?|EPSG[:/]+([\d.]+[:/])?(4326|4979))$/i.test(crs);
}

/** Also true of a compound or misspelt name. A whole definition may merely be based on WGS84. */
export function mentionsDefaultCrs(crs: string): boolean {
  if (isDefaultCrs(crs)) return true;
  return crs.length <= 200 && /CRS:?84|EPSG\W+(0\/)?(4326|4979)\b/i.test(crs);
}

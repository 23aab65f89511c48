export type {
  ArrowVector,
  FlagColumn,
  NumberArray,
  NumberColumn,
  PackedText,
  StridedView,
  TextColumn,
} from './columns';
export { interleaved } from './columns';
export { type Configuration, configure, type Info, info } from './configure';
export { type ErrorCode, GeographicError, Status } from './errors';
export type { AsyncOptions, Engine, Masked } from './forms';
export { mgrs } from './mgrs';
export type { Distortion, LatLon } from './shapes';
export { type UtmPoint, type UtmZone, utm } from './utm';

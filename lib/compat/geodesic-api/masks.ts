// The numbers are GeographicLib's own, so that a mask that a program has stored still works.
import { toNumber } from './inputs';

/** @internal The one bit that stands for each output. */
export enum Bit {
  Latitude = 0x80,
  Longitude = 0x100,
  Azimuth = 0x200,
  Distance = 0x400,
  DistanceIn = 0x800,
  ReducedLength = 0x1000,
  Scale = 0x2000,
  Area = 0x4000,
  Unroll = 0x8000,
}

/** Joined with `|`, these choose the outputs of a call, or what a line can give. */
export const masks = {
  NONE: 0,
  ARC: 0x40,
  LATITUDE: 0x80,
  LONGITUDE: 0x108,
  AZIMUTH: 0x200,
  DISTANCE: 0x401,
  STANDARD: 0x789,
  DISTANCE_IN: 0x803,
  REDUCEDLENGTH: 0x1005,
  GEODESICSCALE: 0x2005,
  AREA: 0x4010,
  ALL: 0x7f9f,
  LONG_UNROLL: 0x8000,
  OUT_MASK: 0xff80,
};

/** @internal A mask that names no output asks for the standard ones. */
export function readMask(given: unknown): number {
  const mask = toNumber(given);
  return !mask ? masks.STANDARD : mask === Bit.Unroll ? mask | masks.STANDARD : mask;
}

/** @internal */
export function readCaps(caps: unknown): number {
  return toNumber(caps) || masks.STANDARD | masks.DISTANCE_IN;
}

import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { convert } from 'geographiclib-native/stream';

/** Sends bytes through a stream, in pieces of the given size. */
export function through(stream, input, size = Infinity) {
  const bytes = Buffer.from(input);
  const pieces = [];
  for (let at = 0; at < bytes.length; at += size) pieces.push(bytes.subarray(at, at + size));
  return pipeline(Readable.from(pieces), stream, buffer);
}

export const converted = async (input, options = {}, size = Infinity) =>
  String(await through(convert({ to: 'mgrs', ...options }), input, size));

/** A point, and its MGRS reference as GeoConvert gives it. */
export const cell = '38SMB4414084706';

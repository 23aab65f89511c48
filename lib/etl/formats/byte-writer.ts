// Writes text and numbers as bytes, four at a time. Each call may spill up to 7 bytes past its end.

/** Room for a number that `toFixed` writes. */
export const longestNumber = 48;

export const powersOfTen = Float64Array.from({ length: 16 }, (_, exponent) =>
  Number(`1e${exponent}`),
);

const fourDigits = new Int32Array(10_000);
for (let value = 0; value < 10_000; value++) {
  fourDigits[value] =
    0x30303030 +
    ((value / 1000) | 0) +
    ((((value / 100) | 0) % 10) << 8) +
    ((((value / 10) | 0) % 10) << 16) +
    ((value % 10) << 24);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** `limit` is the length of `from`, which is slow to ask for. */
export function writeBytes(
  out: DataView,
  at: number,
  from: DataView,
  start: number,
  end: number,
  limit: number,
): number {
  const after = at + end - start;
  if (end + 8 > limit) {
    while (start < end) out.setUint8(at++, from.getUint8(start++));
    return after;
  }
  for (; start < end; start += 8, at += 8) {
    out.setInt32(at, from.getInt32(start, true), true);
    out.setInt32(at + 4, from.getInt32(start + 4, true), true);
  }
  return after;
}

/** From 1 to 8 digits, with zeros in front. */
function writeDigits(out: DataView, at: number, value: number, count: number): number {
  if (count <= 4) {
    out.setInt32(at, fourDigits[value] >> (32 - 8 * count), true);
  } else {
    const high = (value / 10_000) | 0;
    out.setInt32(at, fourDigits[high] >> (64 - 8 * count), true);
    out.setInt32(at + count - 4, fourDigits[value - 10_000 * high], true);
  }
  return at + count;
}

function writeLong(
  out: DataView,
  at: number,
  value: number,
  digits: number,
  point: number,
): number {
  for (const char of fixed(value, digits))
    out.setUint8(at++, char === '.' ? point : char.charCodeAt(0));
  return at;
}

/** With no sign on a zero. */
export function fixed(value: number, digits: number): string {
  return value.toFixed(digits).replace(/^-(?=[0.]*$)/, '');
}

export function writeFixed(
  out: DataView,
  at: number,
  value: number,
  digits: number,
  point: number,
): number {
  const size = Math.abs(value);
  if (digits > 8 || size >= 99_999_999) return writeLong(out, at, value, digits, point);
  let whole = size | 0;
  let fraction = ((size - whole) * powersOfTen[digits] + 0.5) | 0;
  if (fraction === powersOfTen[digits]) {
    whole++;
    fraction = 0;
  }
  if (value < 0 && whole + fraction > 0) out.setUint8(at++, 45);
  let count = whole < 10_000 ? 1 : 5;
  while (whole >= powersOfTen[count]) count++;
  at = writeDigits(out, at, whole, count);
  if (digits === 0) return at;
  out.setUint8(at, point);
  return writeDigits(out, at + 1, fraction, digits);
}

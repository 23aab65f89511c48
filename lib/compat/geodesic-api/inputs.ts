// This interface answers NaN where ours throws, and it takes numeric strings.

/** @internal */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN;
}

/** @internal */
export function within(limit: number, value: unknown): number {
  const number = toNumber(value);
  return Math.abs(number) <= limit ? number : NaN;
}

/** @internal */
export const finite = (value: unknown): number => within(Number.MAX_VALUE, value);

/** @internal */
export const latitude = (value: unknown): number => within(90, value);

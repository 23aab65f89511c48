/** Makes a ready-made instance at its first use, which keeps importing quick. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** The most rows in a table, and the most values that a set numbers. */
export const MAX_SIZE: number = Number.MAX_SAFE_INTEGER;

/** Below 2^53, a quotient cannot round across a whole number, so rounding it afterwards is exact. */
export function floorMulDiv(a: number, b: number, c: number): number {
  const product = a * b;
  if (product <= MAX_SIZE) return Math.floor(product / c);
  return floorIfCertain(product / c) ?? Number((BigInt(a) * BigInt(b)) / BigInt(c));
}

/** ⌈a·b/c⌉, exactly, for safe integers whose result is safe. */
export function ceilMulDiv(a: number, b: number, c: number): number {
  const product = a * b;
  if (product <= MAX_SIZE) return Math.ceil(product / c);
  const floor = floorIfCertain(product / c);
  return floor === undefined ? Number((BigInt(a) * BigInt(b) + BigInt(c - 1)) / BigInt(c)) : floor + 1;
}

/** Two roundings leave an error below estimate·2^-51, which only matters that close to a whole number. */
function floorIfCertain(estimate: number): number | undefined {
  const floor = Math.floor(estimate);
  const error = estimate * 2 ** -51;
  return estimate - floor > error && floor + 1 - estimate > error ? floor : undefined;
}

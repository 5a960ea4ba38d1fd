import { createHash, randomUUID } from 'node:crypto';
import { LazyRows } from './lazy-rows.ts';

/** Stands for some rows in JSON text, and is in no user's data. */
export const ROWS_MARK: string = randomUUID();

/** The SHA-256 of the data as compact JSON with sorted keys, so that no layout of a file changes it. */
export function digestOf(data: unknown): string {
  const lists: LazyRows[] = [];
  const outline = JSON.stringify(data, (_key, value: unknown) => {
    if (value instanceof LazyRows) return lists.push(value) && [ROWS_MARK];
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  const hash = createHash('sha256');
  for (const [at, part] of outline.split(`"${ROWS_MARK}"`).entries()) {
    hash.update(part);
    for (const piece of lists[at]?.spelled(',') ?? []) hash.update(piece);
  }
  return hash.digest('hex');
}

import { countBytes } from '../types/basic/text.ts';

const MAX_NAME_BYTES = 63;

/** The names that a new constraint or index can't have. */
export interface TakenNames {
  has(name: string): boolean;
  add(name: string): unknown;
}

/** PostgreSQL's default, as in `users_email_key`: the longer part is cut to fit, and a number makes it unique. */
export function defaultName(table: string, columns: readonly string[], suffix: string, taken: TakenNames): string {
  for (let attempt = 0; ; attempt++) {
    let [first, second] = [[...table], [...columns.join('_')]];
    const joined = (): string => [first.join(''), second.join(''), suffix + (attempt || '')].filter(Boolean).join('_');
    while (countBytes(joined()) > MAX_NAME_BYTES) {
      if (countBytes(first.join('')) > countBytes(second.join(''))) first = first.slice(0, -1);
      else second = second.slice(0, -1);
    }
    const name = joined();
    if (taken.has(name)) continue;
    taken.add(name);
    return name;
  }
}

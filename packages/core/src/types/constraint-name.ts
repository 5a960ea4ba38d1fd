import { countBytes } from './basic/text.ts';

const MAX_NAME_BYTES = 63;

/** PostgreSQL's default, as in `users_email_key`: the longer part is cut to fit, and a number makes it unique. */
export function constraintName(
  table: string,
  columns: readonly string[],
  suffix: string,
  taken: { has(name: string): boolean; add(name: string): unknown },
): string {
  for (let attempt = 0; ; attempt++) {
    let [first, second] = [[...table], [...columns.join('_')]];
    const spell = (): string => [first.join(''), second.join(''), suffix + (attempt || '')].filter(Boolean).join('_');
    while (countBytes(spell()) > MAX_NAME_BYTES) {
      if (countBytes(first.join('')) > countBytes(second.join(''))) first = first.slice(0, -1);
      else second = second.slice(0, -1);
    }
    if (taken.has(spell())) continue;
    taken.add(spell());
    return spell();
  }
}

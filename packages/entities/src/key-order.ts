import type { DialectName } from '@holorm/core';
import type { UniqueKeyModel } from './entity-model.ts';

/** Takes unique keys in the order of their creation, and gives that in which the server checks them. */
export function inCheckedOrder(
  keys: readonly UniqueKeyModel[],
  dialect: DialectName,
  isNullable: (column: string) => boolean,
): UniqueKeyModel[] {
  if (dialect === 'postgres') return [...keys];
  if (dialect === 'sqlite') return keys.toReversed();
  const takesNull = ({ columns }: UniqueKeyModel): number => Number(columns.some(isNullable));
  const whole = keys.map(({ name, columns }) => ({ name, columns }));
  return whole.sort((a, b) => takesNull(a) - takesNull(b));
}

import type { DialectName, KeyDefinition } from '@holorm/core';
import type {} from './entity-model.ts';

/** Takes unique keys in the order of their creation, and gives that in which the server checks them. */
export function inCheckedOrder(
  keys: readonly KeyDefinition[],
  dialect: DialectName,
  isNullable: (column: string) => boolean,
): KeyDefinition[] {
  if (dialect === 'postgres') return [...keys];
  if (dialect === 'sqlite') return keys.toReversed();
  const takesNull = ({ columns }: KeyDefinition): number => Number(columns.some(isNullable));
  const whole = keys.map(({ name, columns }) => ({ name, columns }));
  return whole.sort((a, b) => takesNull(a) - takesNull(b));
}

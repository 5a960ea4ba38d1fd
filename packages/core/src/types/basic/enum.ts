import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType } from './define.ts';

/** Values are held as their labels, and sort in the order given. */
export function enumType(name: string, labels: readonly string[]): DataType<string> {
  const ranks = new Map(labels.map((label, rank) => [label, rank]));
  const check = (label: string): string => {
    if (ranks.has(label)) return label;
    throw new DatabaseError('22P02', `invalid input value for enum ${name}: "${label}"`);
  };
  return defineType<string>('enum', name, {
    labels,
    parse: check,
    fit: check,
    compare: (a, b) => Math.sign(ranks.get(a)! - ranks.get(b)!),
  });
}

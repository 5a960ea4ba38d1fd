import { DatabaseError, findSequence, type Mutation, sequenceMaximum, types } from '@holorm/core';
import { candidates, findRelation, type Namespace } from '../dialect/namespace.ts';
import type { Definition } from '../syntax/statement.ts';

export function restartSequence(
  { name, ifExists, start }: Definition & { kind: 'restartSequence' },
  namespace: Namespace,
  { context }: Mutation,
): void {
  const [sequence] = candidates(namespace, name).flatMap((place) => findSequence(namespace.catalog, place) ?? []);
  if (!sequence) {
    if (findRelation(namespace, name)) throw new DatabaseError('42809', `"${name.at(-1)}" is not a sequence`);
    if (ifExists) return;
    throw new DatabaseError('42P01', `relation "${name.join('.')}" does not exist`);
  }
  const [first, maximum] = [types.bigint.parse(start), sequenceMaximum(sequence)];
  if (first < 1 || first > maximum) {
    const bound = first < 1 ? 'less than MINVALUE (1)' : `greater than MAXVALUE (${maximum})`;
    throw new DatabaseError('22023', `RESTART value (${first}) cannot be ${bound}`);
  }
  // Others must not draw numbers that a rollback would hand out again.
  context.transaction.lockTable(sequence.table, 'share row exclusive');
  context.transaction.restartSequence(sequence, first);
}

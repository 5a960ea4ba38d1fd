import { DatabaseError, type Table } from '@holorm/core';
import { OPERATOR_CLASS } from '../parse/create-index.ts';
import type { Definition, IndexKey } from '../syntax/statement.ts';

type Feature =
  'unique indexes' | 'multicolumn indexes' | 'included columns' | 'ASC/DESC options' | 'NULLS FIRST/LAST options';

/** PostgreSQL's own methods, and those of the extensions `bloom` and `vector`. */
const METHODS = new Map<string, readonly Feature[]>([
  [
    'btree',
    ['unique indexes', 'multicolumn indexes', 'included columns', 'ASC/DESC options', 'NULLS FIRST/LAST options'],
  ],
  ['hash', []],
  ['gist', ['multicolumn indexes', 'included columns']],
  ['spgist', ['included columns']],
  ['gin', ['multicolumn indexes']],
  ['brin', ['multicolumn indexes']],
  ['bloom', ['multicolumn indexes']],
  ['hnsw', []],
  ['ivfflat', []],
]);

/** An index's method, directions, operator classes and included columns change no result, but the server checks them. */
export function checkIndexForm(
  { method, unique, keys, included }: Definition & { kind: 'createIndex' },
  table: Table,
): void {
  const features = METHODS.get(method === 'rtree' ? 'gist' : method);
  if (!features) throw new DatabaseError('42704', `access method "${method}" does not exist`);
  const need = (feature: Feature, isUsed: boolean): void => {
    if (!isUsed || features.includes(feature)) return;
    throw new DatabaseError('0A000', `access method "${method}" does not support ${feature}`);
  };
  need('unique indexes', unique);
  need('included columns', included.length > 0);
  need('multicolumn indexes', keys.length > 1);
  for (const key of keys) {
    const { operatorClass, direction, nulls } = key;
    if (key.node.kind === 'column') assertIsColumn(key, table);
    if (operatorClass && !OPERATOR_CLASS.test(operatorClass)) {
      throw new DatabaseError(
        '42704',
        `operator class "${operatorClass}" does not exist for access method "${method}"`,
      );
    }
    need('ASC/DESC options', direction !== undefined);
    need('NULLS FIRST/LAST options', nulls !== undefined);
  }
  for (const key of included) {
    assertIsColumn(key, table);
    const option = key.operatorClass
      ? 'an operator class'
      : key.direction
        ? 'ASC/DESC options'
        : key.nulls && 'NULLS FIRST/LAST options';
    if (option) throw new DatabaseError('42P17', `including column does not support ${option}`);
  }
}

function assertIsColumn({ node }: IndexKey, { columns }: Table): void {
  if (node.kind !== 'column') throw new DatabaseError('0A000', 'expressions are not supported in included columns');
  const name = node.name.at(-1);
  if (!columns.some((column) => column.name === name))
    throw new DatabaseError('42703', `column "${name}" does not exist`);
}

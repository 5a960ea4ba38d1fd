import { openDatabase } from '@holorm/database';

/** Parents and their children, with a `code` that no order answers. */
export function parentChildConfig(dialect: string, size: number) {
  const id = { name: 'id', mode: 'counter' };
  const state = { name: 'state', type: 'varchar(5)', values: ['new', 'old'], nullCount: 2 };
  const code = { name: 'code', type: 'varchar(20)', sourceFactory: () => (row) => `Code ${(row * 7) % size}` };
  const children = [
    id,
    { name: 'parent_id' },
    state,
    code,
    { name: 'amount', type: 'integer', valuesRange: [1, size], nullCount: 3 },
    { name: 'price', type: 'decimal(10,2)', valuesRange: [1, size] },
    { name: 'note', type: 'text', valuesTextKind: 'phrase' },
  ];
  const foreignKeys = [{ columns: ['parent_id'], references: { table: 'parents', columns: ['id'] } }];
  const tables = [
    { name: 'parents', size, columns: [id, state, code] },
    { name: 'children', size, columns: children, foreignKeys },
  ];
  return {
    dialect,
    scanLimit: Math.max(100_000, 100 * size),
    tableDefaults: { writeable: true },
    schemas: [{ name: 'public', tables }],
  };
}

export const openParentChild = (dialect: string, size: number, disabledRules: string[] = []) =>
  openDatabase(parentChildConfig(dialect, size), { disabledRules });

/** Writes out a shape's `LIST`. */
export const withList = (shape: string, size: number): string =>
  shape.replace('LIST', Array.from({ length: size / 2 }, (_, at) => 2 * at + 1).join());

import type { ColumnConfig, TableConfig } from '@holorm/core';
import { id, refersTo, tablesOf, textAt } from './tables.fixture.ts';

export const PINNED_SIZES = [1, 255, 256, 257, 2 ** 32 + 1, 2 ** 53 - 1];

const TYPES =
  'boolean smallint integer numeric(10,2) float8 text varchar(10) char(3) uuid bytea date time timestamptz interval jsonb text[] inet point vector(3)';
const QUALITIES = ['noop', 'very_low', 'low', 'medium', 'high', 'very_high'] as const;

const COLUMNS: ColumnConfig[] = [
  ...TYPES.split(' ').map((type) => ({ name: `any ${type}`, type })),
  ...['bigint', 'text', 'uuid'].map((type) => ({ name: `unique ${type}`, type, unique: true })),
  ...QUALITIES.map((shuffleQuality) => ({ name: `shuffle ${shuffleQuality}`, valuesRange: [1, 1e6], shuffleQuality })),
  { name: 'random counts', valuesRange: [1, 100], distributionQuality: 'high' },
  { name: 'half null', valuesBundle: 'cities', nullRatio: 0.5 },
  { name: 'labels', mode: 'enum', values: ['new', 'paid', 'gone'] },
  { name: 'pattern', valuesPattern: '[A-F]{3}-[0-9]{2}' },
  { name: 'wide pattern', valuesPattern: '[a-z]{20}' },
  { name: 'dynamic pattern', valuesDynamicPattern: '(\\w{2,4})-\\1' },
  { name: 'filler', valuesTextKind: 'phrase' },
];

function configOf(size: number): TableConfig[] {
  const parent = { name: 'parent', nullable: true };
  return [
    { name: 'values', size, columns: COLUMNS },
    { name: 'nodes', size, columns: [id, parent], foreignKeys: [refersTo('nodes', ['parent'])] },
    { name: 'tags', size: 12, columns: [id] },
    { name: 'notes', size, columns: [{ name: 'tag' }], foreignKeys: [refersTo('tags', ['tag'])] },
    {
      name: 'links',
      size,
      columns: [{ name: 'tag' }, { name: 'node' }],
      primaryKey: ['tag', 'node'],
      foreignKeys: [refersTo('tags', ['tag']), refersTo('nodes', ['node'])],
    },
  ];
}

/** A line for each column, with its first, middle and last cell. */
export function linesAt(size: number) {
  const rows = [...new Set([0, Math.floor(size / 2), size - 1])];
  return tablesOf(configOf(size), 42)
    .filter((table) => table.name !== 'tags')
    .flatMap((table) =>
      table.columns.map(
        ({ name }) =>
          `${size} ${table.name}.${name}: ${rows.map((row) => textAt(table, name, row) ?? 'NULL').join(' | ')}`,
      ),
    );
}

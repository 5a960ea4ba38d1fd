import { column, columnDefaults, conditionKeys, names } from './column-keys.ts';
import { dataset } from './dataset-keys.ts';
import { periodKeys } from './derived-keys.ts';
import { ownedBy } from './ownership-keys.ts';
import { rows } from './pinned-keys.ts';
import { choice, count, flag, text } from './scalars.ts';
import { list, listOrRecord, optional, type RecordOut, record, required, type Shape } from './shape.ts';

const name = optional(
  text,
  'users_email_key',
  'The name of the constraint or index. By default it is named as PostgreSQL would name it.',
);
const columns = required(names, '[tenant, code]', 'The names of the columns, in order.');
const schema = optional(text, 'shop', "The schema's name. By default it is that of this table.");
const deferrable = optional(
  choice('immediate', 'deferred'),
  'deferred',
  'Makes the constraint deferrable, and says whether it is initially immediate or deferred.',
);
const partial = optional(text, 'deleted_at IS NULL', 'The SQL condition of a partial index.');
const action = choice('no action', 'restrict', 'cascade', 'set null', 'set default');

const uniqueKey = record({
  name,
  columns,
  where: partial,
  nullsNotDistinct: optional(flag, 'true', 'NULLs count as equal.'),
  deferrable,
});

const foreignKey = record({
  name,
  columns,
  references: required(
    record({
      schema,
      table: required(text, 'users', 'The parent table.'),
      columns,
      where: optional(
        record(conditionKeys),
        '{ column: type, in: [Student] }',
        'Computed rows refer only to such parents.',
      ),
    }),
    '{ table: users, columns: [id] }',
    'The parent table and its columns.',
  ),
  onDelete: optional(action, 'cascade', 'What deleting a parent does.'),
  onDeleteColumns: optional(names, '[user_id]', 'With set null or set default: the columns that it sets, if not all.'),
  onUpdate: optional(action, 'cascade', "What changing a parent's key does."),
  deferrable,
  enforced: optional(flag, 'false', 'With false, the columns get their values and writes are not checked.'),
});

const closureOf = record({
  schema,
  table: required(text, 'categories', 'The table that holds the forest.'),
  parent: required(names, '[parent_id]', 'The columns of its self-reference.'),
  ancestor: required(names, '[id_ancestor]', "This table's columns for the ancestor's key."),
  descendant: required(names, '[id_descendant]', "This table's columns for the descendant's key."),
  level: optional(text, 'level', "This table's column for the distance between the two, plus 1."),
});

export const inheritedColumnKeys = optional(columnDefaults, '{ shuffleQuality: high }', 'Keys that columns inherit.');

const settings = {
  writeable: optional(flag, 'true', 'The table takes INSERT, UPDATE and DELETE. False by default.'),
  size: optional(count, '1000', 'The count of rows, up to 2^53 − 1. 50 by default.'),
  columnDefaults: inheritedColumnKeys,
  columns: optional(list(column), '[{ name: id, mode: counter }]', "The table's columns."),
};

export interface InheritedTableSettings extends RecordOut<typeof settings> {}

export const tableDefaults: Shape<InheritedTableSettings> = record(settings, {
  name: 'TableDefaults',
  meaning: 'The keys that tables inherit. They merge one by one, and the lower level wins.',
});

const tableKeys = {
  name: required(text, 'users', "The table's name."),
  label: optional(text, 'User', 'What errors call the table.'),
  ...settings,
  dataset: optional(dataset, '{ path: products.csv }', 'Real rows, whose columns join those of the table.'),
  preferredSize: optional(count, '100', 'As size, but lowered to what the keys allow.'),
  aliases: optional(
    list(record({ schema, name: required(text, 'people', 'Another name for the table.') })),
    '[{ schema: public, name: people }]',
    'Other names under which statements find the table.',
  ),
  primaryKey: optional(
    listOrRecord(names, record({ name, columns })),
    '[id]',
    "The primary key's columns. By default it is the first counter.",
  ),
  uniqueKeys: optional(list(uniqueKey), '[{ columns: [tenant, code] }]', 'Unique constraints and indexes.'),
  foreignKeys: optional(
    list(foreignKey),
    '[{ columns: [user_id], references: { table: users, columns: [id] } }]',
    'Foreign keys, which also give their columns values.',
  ),
  checks: optional(
    list(record({ name, sql: required(text, 'price > 0', 'The condition, in SQL.') })),
    '[{ sql: price > 0 }]',
    'Conditions that shape the computed rows, and that written rows must meet.',
  ),
  indexes: optional(
    list(record({ name, columns, where: partial })),
    '[{ columns: [created_at] }]',
    'Indexes for a real table that is made from this one.',
  ),
  ownedBy,
  rows,
  ...periodKeys,
  closureOf: optional(
    closureOf,
    '{ table: categories, parent: [parent_id], ancestor: [above], descendant: [below] }',
    'The table lists every node of a forest with itself and each of its ancestors.',
  ),
};

/** A table with this key has no say in what is guessed for the others. Only the ORMs' adapters set it. */
export const STANDS_APART: symbol = Symbol.for('holorm.standsApart');

export interface TableSettings extends RecordOut<typeof tableKeys> {}

export const table: Shape<TableSettings> = record(tableKeys, {
  name: 'TableConfig',
  meaning: 'A table: its size, its columns and its constraints.',
});

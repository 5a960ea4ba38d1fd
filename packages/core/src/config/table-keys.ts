import { column, columnDefaults, conditionKeys, names } from './column-keys.ts';
import { dataset } from './dataset-keys.ts';
import { choice, count, flag, text } from './scalars.ts';
import { list, listOrRecord, optional, type RecordIn, type RecordOut, record, required, type Shape } from './shape.ts';

const name = optional(text, 'users_email_key', "The constraint's name. PostgreSQL's by default.");
const columns = required(names, '[tenant, code]', "The constraint's columns.");
const schema = optional(text, 'shop', "This table's schema by default.");
const deferrable = optional(choice('immediate', 'deferred'), 'deferred', 'Deferrable, and initially checked so.');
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
  writeable: optional(flag, 'true', 'The table takes INSERT, UPDATE and DELETE.'),
  size: optional(count, '1000', 'The count of rows.'),
  columnDefaults: inheritedColumnKeys,
  columns: optional(list(column), '[{ name: id, mode: counter }]', "The table's columns."),
};

export interface TableDefaults extends RecordIn<typeof settings> {}
export interface InheritedTableSettings extends RecordOut<typeof settings> {}

export const tableDefaults: Shape<TableDefaults, InheritedTableSettings> = record(settings);

const tableKeys = {
  name: required(text, 'users', "The table's name."),
  label: optional(text, 'User', 'What errors call the table.'),
  ...settings,
  dataset: optional(dataset, '{ path: products.csv }', 'Real rows, whose columns join those of the table.'),
  preferredSize: optional(count, '100', 'As size, but lowered to what the keys allow.'),
  aliases: optional(
    list(record({ schema, name: required(text, 'people', 'Another name.') })),
    '[{ schema: public, name: people }]',
    'Other names under which statements find the table.',
  ),
  primaryKey: optional(listOrRecord(names, record({ name, columns })), '[id]', 'The first counter by default.'),
  uniqueKeys: optional(list(uniqueKey), '[{ columns: [tenant, code] }]', 'Unique constraints and indexes.'),
  foreignKeys: optional(
    list(foreignKey),
    '[{ columns: [user_id], references: { table: users, columns: [id] } }]',
    'References, which also give their columns values.',
  ),
  checks: optional(
    list(record({ name, sql: required(text, 'price > 0', 'The condition.') })),
    '[{ sql: price > 0 }]',
    'Conditions that written rows must meet.',
  ),
  indexes: optional(
    list(record({ name, columns, where: partial })),
    '[{ columns: [created_at] }]',
    'Indexes for a real table that is made from this one.',
  ),
  closureOf: optional(
    closureOf,
    '{ table: categories, parent: [parent_id], ancestor: [above], descendant: [below] }',
    'The table lists every node of a forest with itself and each of its ancestors.',
  ),
};

/** A table with this key has no say in what is guessed for the others. Only the ORMs' adapters set it. */
export const STANDS_APART: symbol = Symbol.for('holorm.standsApart');

export interface TableConfig extends RecordIn<typeof tableKeys> {}
export interface TableSettings extends RecordOut<typeof tableKeys> {}

export const table: Shape<TableConfig, TableSettings> = record(tableKeys);

import type { HoloConfig } from '@holorm/core';
import type { Fixture } from '../../support/database-pair.ts';

const id = { name: 'id', type: 'integer', mode: 'counter', identity: 'serial' } as const;

const references = (columns: string[], table: string, parentColumns = ['id']) => ({
  columns,
  references: { table, columns: parentColumns },
});

const config: HoloConfig = {
  seed: 5,
  tableDefaults: { writeable: true },
  schemas: [
    {
      name: 'public',
      tables: [
        {
          name: 'sites',
          size: 7,
          columns: [
            id,
            { name: 'code', type: 'varchar(3)', valuesPattern: '[a-d][xyz]', unique: true },
            { name: 'parent_id', type: 'integer', nullable: true },
          ],
          foreignKeys: [{ ...references(['parent_id'], 'sites'), onDelete: 'cascade', onUpdate: 'cascade' }],
        },
        {
          name: 'bins',
          size: 12,
          columns: [
            { name: 'site_id', type: 'integer' },
            { name: 'slot', type: 'smallint', valuesRange: [1, 3] },
            { name: 'label', type: 'text', values: ['p', 'q'], nullCount: 3, defaultValue: 'new' },
          ],
          primaryKey: ['site_id', 'slot'],
          foreignKeys: [{ ...references(['site_id'], 'sites'), onDelete: 'cascade', onUpdate: 'cascade' }],
        },
        {
          name: 'items',
          size: 10,
          columns: [
            id,
            { name: 'site_id', type: 'integer', nullable: true },
            { name: 'slot', type: 'smallint', nullable: true },
            { name: 'sku', type: 'varchar(3)', valuesPattern: '[a-d][xyz]' },
            { name: 'state', mode: 'enum', enumName: 'state', values: ['new', 'live', 'gone'], defaultValue: 'live' },
            { name: 'stock', type: 'integer', valuesRange: [0, 9], defaultValue: 1 },
            { name: 'price', type: 'numeric(4,2)', values: ['0.5', '2', '60'], nullCount: 2 },
            { name: 'place', type: 'integer', valuesRange: [1, 14], nullCount: 2 },
          ],
          uniqueKeys: [
            { columns: ['place'], deferrable: 'immediate' },
            { name: 'items_live_sku', columns: ['sku'], where: "state = 'live'" },
          ],
          foreignKeys: [
            {
              ...references(['site_id', 'slot'], 'bins', ['site_id', 'slot']),
              onDelete: 'set null',
              onUpdate: 'cascade',
            },
          ],
          checks: [{ sql: 'stock >= 0' }],
        },
        {
          name: 'holds',
          size: 3,
          columns: [
            id,
            { name: 'item_id', type: 'integer', nullable: true },
            { name: 'code', type: 'varchar(3)', nullCount: 1 },
          ],
          foreignKeys: [
            { ...references(['item_id'], 'items'), onDelete: 'restrict', onUpdate: 'restrict' },
            { ...references(['code'], 'sites', ['code']), onUpdate: 'set null', deferrable: 'immediate' },
          ],
        },
        {
          name: 'moves',
          size: 6,
          columns: [
            id,
            { name: 'item_id', type: 'integer' },
            { name: 'site_id', type: 'integer', defaultValue: 1 },
            { name: 'label', type: 'text', nullCount: 6 },
          ],
          uniqueKeys: [{ columns: ['item_id', 'label'] }],
          foreignKeys: [
            { ...references(['item_id'], 'items'), deferrable: 'deferred' },
            { ...references(['site_id'], 'sites'), onDelete: 'set default', onUpdate: 'set default' },
          ],
        },
      ],
    },
  ],
};

const ddl = `
  CREATE TYPE state AS ENUM ('new', 'live', 'gone');
  CREATE TABLE sites (
    id serial PRIMARY KEY, code varchar(3) NOT NULL UNIQUE,
    parent_id integer REFERENCES sites ON DELETE CASCADE ON UPDATE CASCADE);
  CREATE TABLE bins (
    site_id integer REFERENCES sites ON DELETE CASCADE ON UPDATE CASCADE, slot smallint, label text DEFAULT 'new',
    PRIMARY KEY (site_id, slot));
  CREATE TABLE items (
    id serial PRIMARY KEY, site_id integer, slot smallint, sku varchar(3) NOT NULL, state state NOT NULL DEFAULT 'live',
    stock integer NOT NULL DEFAULT 1 CHECK (stock >= 0), price numeric(4,2), place integer UNIQUE DEFERRABLE,
    FOREIGN KEY (site_id, slot) REFERENCES bins ON DELETE SET NULL ON UPDATE CASCADE);
  CREATE UNIQUE INDEX items_live_sku ON items (sku) WHERE state = 'live';
  CREATE TABLE holds (
    id serial PRIMARY KEY, item_id integer REFERENCES items ON DELETE RESTRICT ON UPDATE RESTRICT,
    code varchar(3) REFERENCES sites (code) ON UPDATE SET NULL DEFERRABLE);
  CREATE TABLE moves (
    id serial PRIMARY KEY, item_id integer NOT NULL REFERENCES items DEFERRABLE INITIALLY DEFERRED,
    site_id integer NOT NULL DEFAULT 1 REFERENCES sites ON DELETE SET DEFAULT ON UPDATE SET DEFAULT, label text,
    UNIQUE (item_id, label));`;

/** Every referential action and kind of key, over so few values that random writes keep running into them. */
export const cascadeSchema: Fixture = { config, ddl };

import type { ColumnConfig, HoloConfig, TableConfig } from '@holorm/core';
import type { Fixture } from '../../support/database-pair.ts';

export type OtherDialect = 'mysql' | 'mariadb' | 'sqlite';

const id: ColumnConfig = { name: 'id', type: 'integer', identity: 'serial' };
const primaryKey = { name: 'pk', columns: ['id'] };
const some = { nullRatio: 0.2 };

function tablesOf(dialect: OtherDialect): TableConfig[] {
  const isSqlite = dialect === 'sqlite';
  const reference = (name: string, column: string, table: string, onDelete: 'cascade' | 'set null' | 'restrict') => ({
    name,
    columns: [column],
    references: { table, columns: ['id'] },
    onDelete,
    onUpdate: 'restrict' as const,
  });
  const own: ColumnConfig[] = isSqlite
    ? [
        { name: 'tag', type: 'varchar(20) collate nocase', values: ['a', 'A1', 'b', 'Bb'] },
        { name: 'data', type: 'blob' },
      ]
    : [
        { name: 'tiny', type: 'tinyint unsigned' },
        { name: 'big', type: 'bigint unsigned' },
        { name: 'fl', type: 'float' },
        { name: 'mask', type: 'bit(3)' },
        { name: 'yr', type: 'year' },
        { name: 'fixed', type: 'char(4)' },
        { name: 'tag', type: 'varchar(20) collate utf8mb4_bin', values: ['a', 'A', 'b', 'Bb'] },
        { name: 'data', type: 'varbinary(4)' },
        { name: 'opts', type: "set('x','y','z')" },
        { name: 'stamp', type: 'timestamp(3)' },
        { name: 'ident', type: dialect === 'mysql' ? 'char(36)' : 'uuid' },
      ];
  return [
    {
      name: 'teams',
      size: 6,
      primaryKey,
      uniqueKeys: [{ name: 'teams_code', columns: ['code'] }],
      columns: [
        id,
        { name: 'code', type: 'varchar(8)', valuesPattern: '[a-zA-Z_]{2}[0-9]{2}' },
        { name: 'city', type: 'varchar(20)', values: ['Zürich', 'oslo', 'Århus', 'Berlin'], ...some },
      ],
    },
    {
      name: 'players',
      size: 40,
      primaryKey,
      uniqueKeys: [{ name: 'players_email', columns: ['email'] }],
      checks: [{ name: 'age_sane', sql: 'age < 150' }],
      foreignKeys: [reference('players_team', 'team', 'teams', 'set null')],
      columns: [
        id,
        { name: 'email', type: 'varchar(30)' },
        {
          name: 'name',
          type: 'varchar(12)',
          values: ['Ann', 'bob', 'Émile', 'Zoë', 'cy_d', '10 x', 'Anna'],
          defaultSql: "'new'",
        },
        { name: 'age', type: 'int', valuesRange: [16, 30], ...some },
        { name: 'pay', type: 'decimal(6,2)', ...some },
        { name: 'form', type: 'double', ...some },
        { name: 'active', type: 'boolean', defaultSql: '1' },
        {
          name: 'role',
          type: isSqlite ? 'text' : "enum('keeper','back','wing')",
          values: ['keeper', 'back', 'wing'],
          defaultSql: isSqlite ? "'keeper'" : undefined,
        },
        { name: 'born', type: 'date', ...some },
        { name: 'joined', type: 'datetime(6)', ...some },
        { name: 'team', type: 'integer', ...some },
        { name: 'months', type: 'int', generatedAs: 'age * 12' },
      ],
    },
    {
      name: 'goals',
      size: 60,
      primaryKey,
      uniqueKeys: [{ name: 'goals_once', columns: ['player', 'minute'] }],
      foreignKeys: [reference('goals_player', 'player', 'players', 'cascade')],
      columns: [id, { name: 'player', type: 'integer' }, { name: 'minute', type: 'smallint', valuesRange: [1, 90] }],
    },
    {
      name: 'kit',
      size: 8,
      primaryKey,
      foreignKeys: [reference('kit_team', 'team', 'teams', 'restrict')],
      columns: [
        id,
        ...[
          { name: 'team', type: 'integer' },
          { name: 'note', type: 'text' },
          { name: 'doc', type: 'json' },
          { name: 'at', type: 'time' },
          { name: 'seen', type: 'datetime', onUpdateSql: isSqlite ? undefined : 'CURRENT_TIMESTAMP' },
          ...own,
        ].map((column) => ({ ...column, ...some })),
      ],
    },
  ];
}

/** Teams, players, goals and kit, which between them have each of the dialect's column types. */
export function sampleConfig(dialect: OtherDialect): HoloConfig {
  return { dialect, tableDefaults: { writeable: true }, schemas: [{ name: 'public', tables: tablesOf(dialect) }] };
}

export const sampleSchema = (dialect: OtherDialect): Fixture => ({
  config: sampleConfig(dialect),
  ddl: ddlOf(dialect),
});

function ddlOf(dialect: OtherDialect): string[] {
  const isSqlite = dialect === 'sqlite';
  const define = ({ name, type, identity, nullRatio, defaultSql, onUpdateSql, generatedAs }: ColumnConfig): string => {
    if (identity) return `id integer NOT NULL PRIMARY KEY ${isSqlite ? 'AUTOINCREMENT' : 'AUTO_INCREMENT'}`;
    if (generatedAs) return `${name} ${type} AS (${generatedAs}) STORED`;
    return [
      name,
      type,
      nullRatio ? 'NULL' : 'NOT NULL',
      defaultSql && `DEFAULT ${defaultSql}`,
      onUpdateSql && `ON UPDATE ${onUpdateSql}`,
    ]
      .filter(Boolean)
      .join(' ');
  };
  return tablesOf(dialect).map(({ name, columns = [], uniqueKeys = [], checks = [], foreignKeys = [] }) => {
    const parts = [
      ...columns.map(define),
      ...uniqueKeys.map((key) => ('columns' in key ? `CONSTRAINT ${key.name} UNIQUE (${key.columns})` : '')),
      ...checks.map((check) => `CONSTRAINT ${check.name} CHECK (${check.sql})`),
      ...foreignKeys.map(
        (key) =>
          `CONSTRAINT ${key.name} FOREIGN KEY (${key.columns}) REFERENCES ${key.references.table} (id) ON DELETE ${key.onDelete} ON UPDATE ${key.onUpdate}`,
      ),
    ];
    return `CREATE TABLE ${name} (${parts})`;
  });
}

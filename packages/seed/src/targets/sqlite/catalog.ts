import type { ForeignKeyDefinition, KeyDefinition, ReferentialAction } from '@holorm/core';
import type { TargetConnection, TextRow } from '../../connections/connection.ts';
import { groupBy, type NameContext, type RealTable } from '../../plan/server.ts';
import { readTableClauses } from './clauses.ts';
import { sqliteLiteral } from './values.ts';

export async function readNameContext(connection: TargetConnection): Promise<NameContext> {
  const views = await connection.query("SELECT name FROM sqlite_master WHERE type = 'view'");
  return { searchPath: ['public'], views: views.map(([name]) => ({ schema: 'public', name: name! })) };
}

export async function readTables(connection: TargetConnection): Promise<RealTable[]> {
  const tables: RealTable[] = [];
  const listed = await connection.query(
    "SELECT name, sql FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite~_%' ESCAPE '~' AND sql NOT LIKE 'CREATE VIRTUAL%' ORDER BY name",
  );
  for (const [name, sql] of listed) tables.push(await readTable(connection, name!, sql!));
  return tables.map((table) => ({ ...table, references: table.references.flatMap((it) => resolved(it, tables)) }));
}

/** A reference may write its parent in any case, and leave out the primary key's columns. */
function resolved(reference: ForeignKeyDefinition, tables: readonly RealTable[]): ForeignKeyDefinition[] {
  const parent = tables.find(({ name }) => name.toLowerCase() === reference.parent.name.toLowerCase());
  if (!parent) return [];
  const parentColumns =
    reference.parentColumns[0] === ''
      ? ((parent.primaryKey ?? parent.uniqueKeys[0])?.columns ?? [])
      : reference.parentColumns;
  return [{ ...reference, parent: { schema: parent.schema, name: parent.name }, parentColumns }];
}

async function readTable(connection: TargetConnection, name: string, sql: string): Promise<RealTable> {
  const table = sqliteLiteral(name);
  const { checks, expressions } = readTableClauses(name, sql);
  const columns = await connection.query(
    `SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(${table})`,
  );
  const primary = columns.filter((row) => row[4] !== '0').sort((a, b) => Number(a[4]) - Number(b[4]));
  const indexRows = await connection.query(
    `SELECT list.name AS list, "unique", info.name AS part, sql FROM pragma_index_list(${table}) list JOIN pragma_index_info(list.name) info
     LEFT JOIN sqlite_master m ON m.name = list.name WHERE origin <> 'pk' ORDER BY list.name, seqno`,
  );
  const indexes = groupBy(indexRows, ([index]) => index).filter((rows) => rows.every((row) => row[2] !== null));
  const keyOf = (rows: TextRow[]): KeyDefinition => ({
    name: rows[0]![0]!.replace(/^sqlite_autoindex_(.*)/, '$1_key'),
    columns: rows.map((row) => row[2]!),
    where: /\)\s*where\s+(.*)$/is.exec(rows[0]![3] ?? '')?.[1],
  });
  const references = await connection.query(
    `SELECT id, "table", "from", "to", on_delete, on_update FROM pragma_foreign_key_list(${table}) ORDER BY id, seq`,
  );
  return {
    schema: 'public',
    name,
    columns: columns.map(([column, type, notNull, defaultSql, place, hidden]) => ({
      name: column!,
      type: type!,
      nullable: notNull === '0' && place === '0',
      defaultSql: defaultSql ?? undefined,
      identity:
        place === '1' && primary.length === 1 && /^integer$/i.test(type!) && !/without\s+rowid\W*$/i.test(sql)
          ? 'serial'
          : undefined,
      generatedAs: hidden === '0' ? undefined : (expressions.get(column!) ?? ''),
    })),
    primaryKey: primary.length > 0 ? { name: `${name}_pkey`, columns: primary.map(([column]) => column!) } : undefined,
    uniqueKeys: indexes.filter(([first]) => first![1] === '1').map(keyOf),
    indexes: indexes.filter(([first]) => first![1] === '0').map(keyOf),
    references: groupBy(references, ([id]) => id).map((rows) => ({
      name: `${name}_${rows.map((row) => row[2]).join('_')}_fkey`,
      columns: rows.map((row) => row[2]!),
      parent: { schema: 'public', name: rows[0]![1]! },
      parentColumns: rows.map((row) => row[3] ?? ''),
      onDelete: rows[0]![4]!.toLowerCase() as ReferentialAction,
      onUpdate: rows[0]![5]!.toLowerCase() as ReferentialAction,
    })),
    checks,
  };
}

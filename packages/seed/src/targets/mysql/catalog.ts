import { type ForeignKeyDefinition, HoloError, type KeyDefinition, type ReferentialAction } from '@holorm/core';
import { firstCell, type TargetConnection, type TextRow } from '../../connections/connection.ts';
import { groupBy, type NameContext, type RealColumn, type RealTable } from '../../plan/server.ts';
import { mysqlString } from './text.ts';

const HERE = 'table_schema = database()';

const TABLES = `SELECT table_name, CASE WHEN transactions = 'YES' THEN NULL ELSE t.engine END
  FROM information_schema.tables t LEFT JOIN information_schema.engines e ON e.engine = t.engine
  WHERE ${HERE} AND table_type <> 'VIEW' AND table_type <> 'SEQUENCE' ORDER BY 1`;

const COLUMNS = `SELECT table_name, column_name, column_type, is_nullable, column_default, extra, generation_expression, collation_name
  FROM information_schema.columns WHERE ${HERE} ORDER BY ordinal_position`;

const INDEXES = `SELECT table_name, index_name, non_unique, column_name FROM information_schema.statistics
  WHERE ${HERE} AND index_type = 'BTREE' ORDER BY index_name <> 'PRIMARY', index_name, seq_in_index`;

const REFERENCES = `SELECT k.table_name, k.constraint_name, column_name, k.referenced_table_name, referenced_column_name, delete_rule, update_rule
  FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r
    ON r.constraint_schema = database() AND r.constraint_name = k.constraint_name AND r.table_name = k.table_name
  WHERE ${HERE} AND referenced_table_schema = database() ORDER BY k.constraint_name, ordinal_position`;

const MARIADB_CHECKS =
  'SELECT table_name, constraint_name, check_clause FROM information_schema.check_constraints WHERE constraint_schema = database()';
const MYSQL_CHECKS = `SELECT table_name, constraint_name, replace(check_clause, concat(char(92), ''''), '''')
  FROM information_schema.check_constraints JOIN information_schema.table_constraints USING (constraint_schema, constraint_name) WHERE ${HERE}`;

export async function isMariaDb(connection: TargetConnection): Promise<boolean> {
  return /mariadb/i.test((await firstCell(connection, 'SELECT version() LIMIT 1'))!);
}

export async function readNameContext(connection: TargetConnection): Promise<NameContext> {
  const views = await connection.query(
    `SELECT table_name FROM information_schema.tables WHERE ${HERE} AND table_type = 'VIEW'`,
  );
  return {
    database: await firstCell(connection, 'SELECT database()'),
    searchPath: ['public'],
    views: views.map(([name]) => ({ schema: 'public', name: name! })),
  };
}

export async function readTables(connection: TargetConnection): Promise<RealTable[]> {
  if ((await firstCell(connection, 'SELECT database()')) === undefined) {
    throw new HoloError('UNSUPPORTED_TARGET', 'The connection has no database. Name one, as in mysql://host/shop.');
  }
  const isMaria = await isMariaDb(connection);
  // First, since another part may be making tables: each that is listed by now has all its columns.
  const tables = await connection.query(TABLES);
  const byTable = async (sql: string): Promise<(table: string) => TextRow[]> => {
    const groups = new Map(groupBy(await connection.query(sql), ([table]) => table).map((rows) => [rows[0]![0], rows]));
    return (table) => groups.get(table)?.map((row) => row.slice(1)) ?? [];
  };
  const [columnsOf, indexesOf, referencesOf] = [
    await byTable(COLUMNS),
    await byTable(INDEXES),
    await byTable(REFERENCES),
  ];
  const checksOf = await byTable(isMaria ? MARIADB_CHECKS : MYSQL_CHECKS);
  return tables.map(([table, engine]) => {
    const name = table!;
    // In MariaDB, a JSON column is text with this check.
    const isJsonCheck = ([column, sql]: TextRow): boolean => sql === `json_valid(\`${column}\`)`;
    const documents = checksOf(name)
      .filter(isJsonCheck)
      .map(([column]) => column);
    const indexes = groupBy(indexesOf(name), ([index]) => index).filter((rows) =>
      rows.every(([, , column]) => column !== null),
    );
    const keyOf = (rows: TextRow[]): KeyDefinition => ({
      name: rows[0]![0]!,
      columns: rows.map(([, , column]) => column!),
    });
    const keys = indexes.filter(([first]) => first![1] === '0').map(keyOf);
    return {
      schema: 'public',
      name,
      columns: columnsOf(name).map((row) => columnOf(row, isMaria, documents.includes(row[0]))),
      primaryKey: keys.find((key) => key.name === 'PRIMARY'),
      uniqueKeys: keys.filter((key) => key.name !== 'PRIMARY'),
      indexes: indexes.filter(([first]) => first![1] !== '0').map(keyOf),
      references: groupBy(referencesOf(name), ([key]) => key).map(referenceOf),
      checks: checksOf(name)
        .filter((row) => !isJsonCheck(row))
        .map(([check, sql]) => ({ name: check!, sql: sql! })),
      lastingEngine: engine ?? undefined,
    };
  });
}

function columnOf(
  [name, type, nullable, stated, extra, expression, collation]: TextRow,
  isMaria: boolean,
  isDocument: boolean,
): RealColumn {
  // MariaDB lists a default as SQL, and MySQL as its bare value.
  const isSql = isMaria || /DEFAULT_GENERATED/.test(extra!) || /^b'/.test(stated ?? '');
  return {
    name: name!,
    type: isDocument ? 'json' : `${type}${/_(bin|cs)$/.test(collation ?? '') ? ` collate ${collation}` : ''}`,
    nullable: nullable === 'YES',
    defaultSql:
      typeof stated !== 'string' || (isMaria && stated === 'NULL') ? undefined : isSql ? stated : mysqlString(stated),
    onUpdateSql: /on update (\S+)/i.exec(extra!)?.[1],
    identity: /auto_increment/.test(extra!) ? 'serial' : undefined,
    generatedAs: expression || undefined,
  };
}

function referenceOf(rows: TextRow[]): ForeignKeyDefinition {
  const [name, , parent, , onDelete, onUpdate] = rows[0]!;
  return {
    name: name!,
    columns: rows.map((row) => row[1]!),
    parent: { schema: 'public', name: parent! },
    parentColumns: rows.map((row) => row[3]!),
    onDelete: onDelete!.toLowerCase() as ReferentialAction,
    onUpdate: onUpdate!.toLowerCase() as ReferentialAction,
  };
}

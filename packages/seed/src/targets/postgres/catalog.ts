import { firstCell, type TargetConnection } from '../../connections/connection.ts';
import type { NameContext, RealTable } from '../../plan/server.ts';

const names = (table: string, numbers: string): string =>
  `(SELECT json_agg(attname ORDER BY place) FROM unnest(${numbers}) WITH ORDINALITY listed (number, place)
    JOIN pg_attribute ON attrelid = ${table} AND attnum = number)`;

const action = (code: string): string =>
  `CASE ${code} WHEN 'r' THEN 'restrict' WHEN 'c' THEN 'cascade' WHEN 'n' THEN 'set null' WHEN 'd' THEN 'set default' ELSE 'no action' END`;

const list = (query: string): string => `(SELECT coalesce(json_agg(it), '[]') FROM (${query}) it)`;

const DEFERRAL = "CASE WHEN condeferred THEN 'deferred' WHEN condeferrable THEN 'immediate' END AS deferrable";

/** Follows a column's type through domains and arrays, in any nesting, to the type that reads its values. */
const UNDER_DOMAINS = `
  WITH RECURSIVE step (depth, id, modifier, is_array, is_domain, is_required) AS (
    SELECT 0, atttypid, atttypmod, false, false, false
    UNION ALL
    SELECT depth + 1, CASE WHEN typtype = 'd' THEN typbasetype ELSE typelem END, CASE WHEN typtype = 'd' THEN typtypmod ELSE modifier END,
      is_array OR typtype <> 'd', is_domain OR typtype = 'd', is_required OR typnotnull AND NOT is_array
    FROM step JOIN pg_type ON pg_type.oid = id WHERE typtype = 'd' OR typcategory = 'A' AND typlen = -1
  )
  SELECT format_type(id, modifier) || CASE WHEN is_array THEN '[]' ELSE '' END AS type, is_domain, is_required
  FROM step ORDER BY depth DESC LIMIT 1`;

const COLUMNS = `
  SELECT attname AS name, format_type(atttypid, atttypmod) AS type, NOT (attnotnull OR under.is_required) AS nullable,
    CASE WHEN attgenerated = '' THEN expression END AS "defaultSql",
    CASE WHEN attgenerated <> '' THEN expression END AS "generatedAs",
    CASE WHEN attidentity = 'a' THEN 'always' WHEN attidentity = 'd' THEN 'byDefault' WHEN expression LIKE 'nextval(%' THEN 'serial' END AS identity,
    CASE WHEN under.is_domain THEN json_build_object('type', under.type, 'hasDefault', y.typdefault IS NOT NULL) END AS domain,
    e.typname AS "enumName", (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = e.oid) AS "enumLabels"
  FROM pg_attribute JOIN pg_type y ON y.oid = atttypid
  JOIN LATERAL (${UNDER_DOMAINS}) under ON true
  LEFT JOIN pg_type e ON e.oid IN (y.oid, y.typelem) AND e.typtype = 'e'
  LEFT JOIN pg_attrdef d ON adrelid = attrelid AND adnum = attnum, pg_get_expr(adbin, adrelid) expression
  WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

const indexes = (condition: string): string => `
  SELECT i.relname AS name, ${names('t.oid', '(indkey::int2[])[0:indnkeyatts - 1]')} AS columns, pg_get_expr(indpred, indrelid) AS where,
    ${DEFERRAL}
  FROM pg_index JOIN pg_class i ON i.oid = indexrelid JOIN pg_am ON pg_am.oid = i.relam
  LEFT JOIN pg_constraint ON conindid = indexrelid AND contype IN ('p', 'u')
  WHERE indrelid = t.oid AND ${condition} AND indexprs IS NULL AND amname = 'btree' ORDER BY i.oid`;

const REFERENCES = `
  SELECT conname AS name, ${names('t.oid', 'conkey')} AS columns, ${names('confrelid', 'confkey')} AS "parentColumns",
    json_build_object('schema', m.nspname, 'name', p.relname) AS parent,
    ${action('confdeltype')} AS "onDelete", ${action('confupdtype')} AS "onUpdate", ${DEFERRAL}
  FROM pg_constraint c JOIN pg_class p ON p.oid = confrelid JOIN pg_namespace m ON m.oid = p.relnamespace
  WHERE conrelid = t.oid AND contype = 'f' AND conparentid = 0 ORDER BY c.oid`;

const CHECKS = `SELECT conname AS name, pg_get_expr(conbin, conrelid) AS sql FROM pg_constraint WHERE conrelid = t.oid AND contype = 'c' ORDER BY oid`;

const TABLES = `
  SELECT json_strip_nulls(json_build_object('schema', nspname, 'name', relname, 'columns', ${list(COLUMNS)},
    'primaryKey', ${list(indexes('indisprimary'))} -> 0, 'uniqueKeys', ${list(indexes('indisunique AND NOT indisprimary'))},
    'indexes', ${list(indexes('NOT indisunique'))}, 'references', ${list(REFERENCES)}, 'checks', ${list(CHECKS)},
    'hasRowSecurity', row_security_active(t.oid)))::text
  FROM pg_class t JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p') AND NOT relispartition AND nspname !~ '^(pg_|information_schema$)'
    AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = t.oid AND deptype = 'e')
  ORDER BY nspname, relname`;

/** Those of extensions and the partitions of others are left out. */
export async function readTables(connection: TargetConnection): Promise<RealTable[]> {
  return (await connection.query(TABLES)).map(([table]) => JSON.parse(table!));
}

const NAME_CONTEXT = `
  SELECT json_build_object('database', current_database(), 'searchPath', current_schemas(false), 'views',
    ${list("SELECT nspname AS schema, relname AS name FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relkind IN ('v', 'm') AND nspname !~ '^(pg_|information_schema$)'")})::text`;

export async function readNameContext(connection: TargetConnection): Promise<NameContext> {
  return JSON.parse((await firstCell(connection, NAME_CONTEXT))!);
}

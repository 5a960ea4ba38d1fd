import { DatabaseError, enumType, unsupported } from '@holorm/core';
import { type Namespace, placeFor } from '../dialect/namespace.ts';
import type { Run } from '../execute/run.ts';
import { quoteName } from '../quote-name.ts';
import type { Definition } from '../syntax/statement.ts';
import { createIndex } from './create-index.ts';
import { createTable } from './create-table.ts';
import { drop } from './drop.ts';
import { restartSequence } from './restart-sequence.ts';
import { SchemaChange } from './schema-change.ts';
import { truncate } from './truncate.ts';
import { createTableAs, createView, refresh } from './views.ts';

export interface Defined {
  readonly command: string;
  readonly rowCount?: number;
}

/** Those whose types and functions are always there, or else refused by name when they are used. */
const EXTENSIONS = new Set([
  'btree_gin',
  'btree_gist',
  'citext',
  'cube',
  'hstore',
  'ltree',
  'pg_trgm',
  'pgcrypto',
  'plpgsql',
  'postgis',
  'unaccent',
  'uuid-ossp',
  'vector',
]);

export function runDefinition(statement: Definition, namespace: Namespace, run: Run): Defined {
  const command = commandOf(statement);
  if (statement.kind === 'truncate') truncate(statement, namespace, run.mutation(command));
  else if (statement.kind === 'restartSequence') restartSequence(statement, namespace, run.mutation(command));
  else {
    const rowCount = define(statement, new SchemaChange(command, namespace, run));
    if (typeof rowCount === 'number') return { command: 'SELECT', rowCount };
  }
  return { command };
}

function commandOf(statement: Definition): string {
  switch (statement.kind) {
    case 'createTableAs':
      return statement.materializedView ? 'CREATE MATERIALIZED VIEW' : 'CREATE TABLE AS';
    case 'createEnum':
      return 'CREATE TYPE';
    case 'drop':
      return `DROP ${statement.object.toUpperCase()}`;
    case 'refresh':
      return 'REFRESH MATERIALIZED VIEW';
    case 'restartSequence':
      return 'ALTER SEQUENCE';
    case 'truncate':
      return 'TRUNCATE TABLE';
    default:
      return statement.kind.replace(/[A-Z]/, ' $&').toUpperCase();
  }
}

/** Gives the count of rows if the statement reports one. */
function define(
  statement: Exclude<Definition, { kind: 'truncate' | 'restartSequence' }>,
  change: SchemaChange,
): unknown {
  switch (statement.kind) {
    case 'createTable':
      return createTable(statement, change);
    case 'createTableAs':
      return createTableAs(statement, change);
    case 'createView':
      return createView(statement, change);
    case 'createIndex':
      return createIndex(statement, change);
    case 'createSchema':
      return createSchema(statement.name[0]!, statement.ifNotExists, change);
    case 'createExtension':
      if (!EXTENSIONS.has(statement.name[0]!)) throw unsupported(`the extension "${statement.name[0]}"`);
      return undefined;
    case 'createEnum':
      return createEnum(statement, change);
    case 'drop':
      return drop(statement, change);
    case 'refresh':
      return refresh(statement, change);
  }
}

function createSchema(name: string, ifNotExists: boolean, change: SchemaChange): void {
  const { catalog } = change;
  if (name.startsWith('pg_')) {
    const detail = 'The prefix "pg_" is reserved for system schemas.';
    throw new DatabaseError('42939', `unacceptable schema name "${name}"`, { detail });
  }
  if (!catalog.schemas.includes(name)) change.define(catalog.withSchemas([...catalog.schemas, name]));
  else if (!ifNotExists) throw new DatabaseError('42P06', `schema "${name}" already exists`);
}

function createEnum({ name, labels }: Definition & { kind: 'createEnum' }, change: SchemaChange): void {
  const { catalog, namespace } = change;
  const place = placeFor(namespace, name);
  if (catalog.type(place) || catalog.relation(place))
    throw new DatabaseError('42710', `type "${place.name}" already exists`);
  const repeated = labels.find((label, index) => labels.indexOf(label) < index);
  if (repeated !== undefined) throw new DatabaseError('23505', `enum label "${repeated}" is listed more than once`);
  const typeName = (place.schema === 'public' ? [place.name] : [place.schema, place.name]).map(quoteName).join('.');
  change.define(catalog.with({ ...place, kind: 'type', type: enumType(typeName, labels) }));
}

import { clearTables, DatabaseError } from '@holorm/core';
import {
  commit,
  done,
  likeMatcher,
  listing,
  type Name,
  quoteName,
  requireTable,
  type SessionState,
  type Statement,
  type StatementResult,
  StatementRun,
  schemasCalled,
  type TransactionModes,
  takeNextModes,
} from '@holorm/sql';
import { assignedValue } from './assigned-value.ts';
import { quoted } from './report.ts';
import { mysqlError } from './server/errors.ts';
import { GLOBAL, type Variables } from './server/variables.ts';
import { followTimeout, kill } from './timeouts.ts';
import { TEXT } from './types/collation.ts';

/** The statements that MySQL runs in another way than PostgreSQL. */
export function control(
  session: SessionState,
  statement: Statement,
  variables: Variables,
): StatementResult | undefined {
  const { memory } = session;
  const context = { memory, setting: (name: string) => session.settings.get(name) };
  const isOpen = session.block?.explicit === true;
  switch (statement.kind) {
    case 'begin': {
      commit(session);
      const block = session.enter();
      block.explicit = true;
      memory.nextModes = { ...memory.nextModes, ...statement.modes };
      takeNextModes(session);
      if (statement.snapshot && session.settings.get('transaction_isolation') === 'repeatable read')
        block.transaction.freeze();
      return done('BEGIN');
    }
    case 'setTransaction':
      if (statement.session) return setUsualModes(session, statement.modes);
      if (isOpen)
        throw mysqlError(1568, "Transaction characteristics can't be changed while a transaction is in progress");
      memory.nextModes = { ...memory.nextModes, ...statement.modes };
      return done('SET');
    case 'commit':
    case 'rollback':
      memory.nextModes = undefined;
      return undefined;
    case 'savepoint':
      if (memory.variables.get('autocommit') === '0') session.enter().explicit = true;
      return session.block?.explicit ? undefined : done('SAVEPOINT');
    case 'release':
    case 'rollbackTo':
      if (isOpen) return undefined;
      throw new DatabaseError('3B001', `savepoint "${statement.name}" does not exist`);
    case 'truncate':
      return truncate(session, statement.tables[0]!);
    case 'use':
      session.configure('search_path', quoteName(requireSchema(session, statement.schema)), false);
      return done('SET');
    case 'kill':
      return kill(session, statement);
    case 'showTables':
      return showTables(session, statement);
    case 'setVariables': {
      const current = (name: string): string => variables.get(name, context);
      const values = statement.set.map(({ name, value }) =>
        variables.accept(name, value && assignedValue(value, current), memory),
      );
      for (const [index, { name }] of statement.set.entries()) setVariable(session, name, values[index]!);
      return done('SET');
    }
    case 'showVariables': {
      const names = variables.names.filter(likeMatcher(statement.like.toLowerCase()));
      if (names.length === 0) variables.get(statement.like, context);
      const rows = names.map((name) => [name, variables.shown(name, variables.get(name, context))]);
      return { ...done('SHOW'), fields: ['Variable_name', 'Value'].map((name) => ({ name, type: TEXT })), rows };
    }
    default:
      return undefined;
  }
}

/** Unlike PostgreSQL's settings, MySQL's stay when their transaction is rolled back. */
function setUsualModes({ settings }: SessionState, { isolation, readOnly }: TransactionModes): StatementResult {
  if (isolation) settings.startWith('default_transaction_isolation', isolation);
  if (readOnly !== undefined) settings.startWith('default_transaction_read_only', readOnly ? 'on' : 'off');
  return done('SET');
}

function setVariable(session: SessionState, name: string, value: string): void {
  const { variables, globals } = session.memory;
  if (name.startsWith(GLOBAL)) {
    globals.set(name.replace(GLOBAL, ''), value);
    return;
  }
  if (name === 'autocommit' && value === '1' && variables.get(name) === '0') commit(session);
  if (name.endsWith('_isolation')) session.settings.startWith('default_transaction_isolation', value.replace('-', ' '));
  variables.set(name, value);
  followTimeout(session, name);
}

/** It commits what came before it, and can't be rolled back. */
function truncate(session: SessionState, name: Name): StatementResult {
  commit(session);
  const namespace = session.namespace();
  const table = requireTable(namespace, name);
  const reference = namespace.catalog.referencesTo(table).find(({ child }) => child !== table);
  if (reference && session.memory.checksReferences) {
    const { child, key } = reference;
    const owner = `${quoted(session.databaseName(child.schema))}.${quoted(child.name)}, CONSTRAINT ${quoted(key.name)}`;
    throw mysqlError(1701, `Cannot truncate a table referenced in a foreign key constraint (${owner})`);
  }
  const { context } = new StatementRun(session, session.enter()).mutation('TRUNCATE');
  clearTables(context, [table]);
  for (const column of table.columns) if (column.identity) context.transaction.restartSequence({ table, column });
  return done('TRUNCATE');
}

function requireSchema(session: SessionState, database: string): string {
  const namespace = session.namespace();
  const schema = schemasCalled(namespace, database).find((each) => namespace.catalog.schemas.includes(each));
  if (schema === undefined) throw mysqlError(1049, `Unknown database '${database}'`);
  return schema;
}

function showTables(
  session: SessionState,
  { schema: given, like }: Statement & { kind: 'showTables' },
): StatementResult {
  const { catalog, searchPath } = session.namespace();
  const schema = given === undefined ? searchPath[0] : requireSchema(session, given);
  const names = catalog.entries
    .filter((entry) => entry.schema === schema && /^(table|view)$/.test(entry.kind))
    .map(({ name }) => name)
    .filter(likeMatcher(like ?? '%'));
  const title = `Tables_in_${session.databaseName(schema)}${like === undefined ? '' : ` (${like})`}`;
  return listing('SHOW', title, names.sort());
}

import { DatabaseError, type Deferral, types, unsupported } from '@holorm/core';
import { done, listing, type StatementResult } from '../contract/result.ts';
import { candidates, requireRelation } from '../dialect/namespace.ts';
import { quoteName } from '../quote-name.ts';
import type { Name } from '../syntax/expression.ts';
import type { Control, TransactionModes } from '../syntax/statement.ts';
import { settingRule } from './known-settings.ts';
import { discardAll, lockTables } from './maintenance.ts';
import type { SessionState } from './session-state.ts';
import { unknownSetting } from './settings.ts';
import { StatementRun } from './statement-run.ts';
import type { TransactionBlock } from './transaction-block.ts';
import { Turn } from './turn.ts';

const LIST_SETTING = /^(search_path|datestyle|temp_tablespaces|(session|local)_preload_libraries)$/;

/** The statements that concern the session and not the data. */
export function runControl(session: SessionState, statement: Exclude<Control, { kind: 'explain' }>): StatementResult {
  const block = session.enter();
  switch (statement.kind) {
    case 'begin':
      block.explicit = true;
      setModes(session, statement.modes, '');
      return done(statement.command);
    case 'setTransaction':
      setModes(session, statement.modes, statement.session ? 'default_' : '');
      return done('SET');
    case 'commit':
    case 'rollback':
      if (statement.kind === 'commit' && !block.failure) commit(session);
      else session.leave('rollback');
      return done(block.failure ? 'ROLLBACK' : statement.kind.toUpperCase());
    case 'savepoint':
      explicit(block, 'SAVEPOINT').savepoint(statement.name);
      return done('SAVEPOINT');
    case 'release':
      explicit(block, 'RELEASE SAVEPOINT').release(statement.name);
      return done('RELEASE');
    case 'rollbackTo':
      explicit(block, 'ROLLBACK TO SAVEPOINT').rollbackTo(statement.name);
      return done('ROLLBACK');
    case 'setConstraints':
      setConstraints(session, block, statement.names, statement.mode);
      return done('SET CONSTRAINTS');
    case 'set': {
      const { name, values, local } = statement;
      if (values && values.length > 1 && !LIST_SETTING.test(name)) {
        throw new DatabaseError('22023', `SET ${name} takes only one argument`);
      }
      if (name === 'all') session.settings.resetAll(block.transaction);
      else session.configure(name, (name === 'search_path' ? values?.map(quoteName) : values)?.join(', '), local);
      return done(statement.reset ? 'RESET' : 'SET');
    }
    case 'lock':
      lockTables(session, statement);
      return done('LOCK TABLE');
    case 'maintenance':
      // There are no statistics to gather and no dead rows to clear.
      for (const name of statement.tables) requireRelation(session.namespace(), name);
      return done(statement.command);
    case 'discard':
      discardAll(session);
      return done('DISCARD ALL');
    case 'show':
      return show(session, statement.name);
    case 'use':
      session.configure('search_path', quoteName(requireSchema(session, statement.schema)), false);
      return done('SET');
    case 'showSchemas':
      return listing('SHOW', 'Schemas', session.instance.runtime.shownSchemas(session.namespace().catalog));
    case 'showTables':
      return showTables(session, statement.schema);
    default:
      throw new TypeError(`The dialect left its own statement ${statement.kind} unanswered.`);
  }
}

/** A commit that fails ends the transaction too. */
export function commit(session: SessionState): void {
  const { block } = session;
  if (block?.transaction.hasChanges) Turn.giveWayToWriters(session.instance.store);
  if (block?.transaction.deferred.checks) {
    block.explicit = false;
    block.transaction.deferred = { checks: block.transaction.deferred.checks, all: 'immediate' };
    new StatementRun(session, block).runDeferredChecks();
  }
  session.leave('commit');
}

function explicit(block: TransactionBlock, command: string): TransactionBlock {
  if (block.explicit) return block;
  throw new DatabaseError('25P01', `${command} can only be used in transaction blocks`);
}

function setModes(session: SessionState, { isolation, readOnly }: TransactionModes, prefix: '' | 'default_'): void {
  if (isolation) session.configure(`${prefix}transaction_isolation`, isolation, false);
  if (readOnly !== undefined) session.configure(`${prefix}transaction_read_only`, readOnly ? 'on' : 'off', false);
}

function setConstraints(session: SessionState, block: TransactionBlock, names: readonly Name[], mode: Deferral): void {
  const namespace = session.namespace();
  for (const name of names) {
    const keys = candidates(namespace, name).flatMap((place) =>
      namespace.catalog
        .tablesWith('constraint', place)
        .flatMap((table) => [...table.uniqueKeys, ...table.foreignKeys, ...table.checks])
        .filter((key) => key.name === place.name),
    );
    if (keys.length === 0) throw new DatabaseError('42704', `constraint "${name.at(-1)}" does not exist`);
    if (mode === 'deferred' && !keys.every((key) => 'deferrable' in key && key.deferrable)) {
      throw new DatabaseError('42809', `constraint "${name.at(-1)}" is not deferrable`);
    }
  }
  const { transaction } = block;
  const { checks, all, byName = [] } = transaction.deferred;
  const named = names.map((name) => [name.at(-1)!, mode] as const);
  transaction.deferred =
    names.length === 0 ? { checks, all: mode } : { checks, all, byName: new Map([...byName, ...named]) };
  new StatementRun(session, block).runDeferredChecks();
}

function show({ settings }: SessionState, name: string): StatementResult {
  if (name === 'all') throw unsupported('SHOW ALL', 'Name the setting.');
  const value = settings.get(name);
  if (value === undefined) throw unknownSetting(name);
  const fields = [{ name: settingRule(name)?.label ?? name, type: types.text }];
  return { ...done('SHOW'), fields, rows: [[value]] };
}

function showTables(session: SessionState, given: string | undefined): StatementResult {
  const { catalog, searchPath } = session.namespace();
  const schema =
    given === undefined ? searchPath.find((each) => catalog.schemas.includes(each)) : requireSchema(session, given);
  const shown = catalog.entries.filter(
    (entry) => entry.schema === schema && (entry.kind === 'table' || entry.kind === 'view'),
  );
  return listing(
    'SHOW',
    `Tables_in_${schema}`,
    shown.map(({ name }) => name),
  );
}

function requireSchema(session: SessionState, schema: string): string {
  if (session.namespace().catalog.schemas.includes(schema)) return schema;
  throw new DatabaseError('3F000', `schema "${schema}" does not exist`);
}

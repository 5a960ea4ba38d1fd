import { DatabaseError } from '@holorm/core';
import type { BoundStatement } from '../bind/statement.ts';
import { done, listing, type StatementResult } from '../contract/result.ts';
import { runDefinition } from '../ddl/definition.ts';
import { parseParameters } from '../execute/parameters.ts';
import { runStatement } from '../execute/statement.ts';
import { explain } from '../explain/explain.ts';
import type { Query } from '../syntax/query.ts';
import type { Definition, Statement, Write } from '../syntax/statement.ts';
import { runControl } from './control.ts';
import { innodbView, writeCommandOf } from './read-view.ts';
import type { SessionState } from './session-state.ts';
import type { ScriptCall } from './statement-cache.ts';
import { StatementRun } from './statement-run.ts';

/** One statement of a call. */
export interface Request<Kind extends Statement = Statement> extends ScriptCall {
  readonly statement: Kind;
}

const ENDS_FAILURE = new Set(['commit', 'rollback', 'rollbackTo']);
const DEFINITION = /^(create|drop$|refresh$|restart|truncate$)/;

/** A failed transaction takes only the statements that end it. */
export function assertMayRun(session: SessionState, kind: Statement['kind']): void {
  if (!ENDS_FAILURE.has(kind)) session.block?.assertUsable();
}

/** Runs a statement without pause. Throws `Blocked` where it would have to wait. */
export function dispatch(session: SessionState, request: Request): StatementResult {
  const { statement, script, parameters } = request;
  assertMayRun(session, statement.kind);
  if (isDataStatement(statement)) {
    const { bound, run } = prepareRun(session, { ...request, statement });
    return finished(session, run, bound);
  }
  if (statement.kind === 'explain') {
    const { bound, run } = prepareRun(session, { script, statement: statement.statement, parameters });
    const outcome = statement.analyze ? finished(session, run, bound) : undefined;
    const totals = outcome ? [`Rows: ${outcome.rowCount}`, `Rows computed: ${outcome.rowsComputed}`] : [];
    return {
      ...listing('EXPLAIN', 'QUERY PLAN', [...explain(bound, run), ...totals]),
      rowsComputed: run.rowBudget.rows,
    };
  }
  parseParameters([], parameters);
  const own = session.instance.runtime.dialect.control?.(session, statement);
  if (own) return own;
  const alone = loneCommand(statement);
  if (alone && (session.block?.explicit || script.statements.length > 1)) {
    throw new DatabaseError('25001', `${alone} cannot run inside a transaction block`);
  }
  if (statement.kind === 'lock' && !session.block?.explicit && script.statements.length === 1) {
    throw new DatabaseError('25P01', 'LOCK TABLE can only be used in transaction blocks');
  }
  if (!isDefinition(statement)) return runControl(session, statement);
  const run = new StatementRun(session, session.enterQuery());
  const { command, rowCount = null } = script.locating(() => runDefinition(statement, session.namespace(), run));
  return { ...done(command, rowCount), rowsComputed: run.rowBudget.rows };
}

export function prepareRun(
  session: SessionState,
  request: Request<Query | Write>,
): { bound: BoundStatement; run: StatementRun } {
  const { script, statement, parameters, asWritten } = request;
  const { traits } = session.instance.runtime.dialect;
  const isInnodb = traits.rowByRow;
  const block = session.enterQuery(!isInnodb);
  try {
    const bound = script.bind(statement, session.namespace(), parameters);
    // A result that is named by its text must have the text as it was written.
    const isRenamed = asWritten && traits.namesResultsByText && bound.fields.some(({ name }) => name.includes('?'));
    if (!isRenamed) {
      const values = parseParameters(bound.parameterTypes, parameters);
      session.running!.bound = bound;
      const view = isInnodb ? innodbView(session, block, bound) : undefined;
      return { bound, run: new StatementRun(session, block, values, view) };
    }
  } catch (error) {
    if (!asWritten || !(error instanceof DatabaseError)) throw error;
  }
  const written = asWritten!();
  return prepareRun(session, { ...written, statement: written.script.statements[0] as Query | Write });
}

function finished(session: SessionState, run: StatementRun, bound: BoundStatement): StatementResult {
  const command = session.isReadOnly && writeCommandOf(bound);
  if (command) session.assertWritable(command);
  const { memory, instance } = session;
  const { traits } = instance.runtime.dialect;
  memory.statedInsertId = undefined;
  try {
    const outcome = runStatement(bound, run);
    run.finish();
    const result = { ...outcome, fields: bound.fields, rowsComputed: run.rowBudget.rows };
    if (!traits.remembersWrites || !result.written) return result;
    memory.noteWrite(result, traits.rowByRow ? 'firstNumbered' : 'lastId');
    return { ...result, written: { ...result.written, statedId: memory.statedInsertId } };
  } finally {
    instance.rowsComputed += run.rowBudget.rows;
  }
}

/** The name of a statement that can't be part of a transaction. */
function loneCommand(statement: Statement): string | undefined {
  if (statement.kind === 'discard') return 'DISCARD ALL';
  if (statement.kind === 'maintenance') return statement.command === 'VACUUM' ? 'VACUUM' : undefined;
  if (statement.kind !== 'createIndex' && statement.kind !== 'drop') return undefined;
  return statement.concurrently ? `${statement.kind === 'drop' ? 'DROP' : 'CREATE'} INDEX CONCURRENTLY` : undefined;
}

export function isDataStatement(statement: Statement): statement is Query | Write {
  const { kind } = statement;
  return kind === 'query' || kind === 'insert' || kind === 'update' || kind === 'delete';
}

function isDefinition(statement: Statement): statement is Definition {
  return DEFINITION.test(statement.kind);
}

import { done, type SessionState, type Statement, type StatementResult } from '@holorm/sql';
import { mysqlError } from './server/errors.ts';

const LONGEST = 2 ** 31 - 1;

/** Sets the setting, by PostgreSQL's name, that times what the variable is about. To a setting, 0 means no timeout. */
export function followTimeout({ memory: { variables }, settings }: SessionState, name: string): void {
  const milliseconds = (variable: string): number =>
    Math.min(Math.ceil(1000 * Number(variables.get(variable) ?? 0)), LONGEST);
  const set = (setting: string, value: number): void => settings.startWith(setting, String(value));
  if (name === 'innodb_lock_wait_timeout') set('lock_timeout', milliseconds(name) || 1);
  else if (name === 'max_statement_time') set('statement_timeout', milliseconds(name));
  else if (name === 'wait_timeout' || name === 'idle_transaction_timeout') {
    const wait = milliseconds('wait_timeout');
    set('idle_session_timeout', wait);
    set('idle_in_transaction_session_timeout', milliseconds('idle_transaction_timeout') || wait);
  }
}

/** MySQL's `max_execution_time` holds for queries alone. */
export function timeLimit({ memory }: SessionState, statement: Statement): number | undefined {
  const usual = statement.kind === 'query' ? memory.variables.get('max_execution_time') : undefined;
  return statement.timeLimit ?? (usual === undefined ? undefined : Number(usual));
}

export function kill(
  session: SessionState,
  { action, processId = session.processId }: Statement & { kind: 'kill' },
): StatementResult {
  if (!session.instance.signal(processId, action)) throw mysqlError(1094, `Unknown thread id: ${processId}`);
  if (processId !== session.processId) return done('KILL');
  throw action === 'terminate' && session.instance.runtime.dialect.name === 'mariadb'
    ? mysqlError(1927, 'Connection was killed')
    : mysqlError(1317, 'Query execution was interrupted');
}

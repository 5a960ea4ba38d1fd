import { DatabaseError, type DataType, type Field, types } from '@holorm/core';
import type { Statement } from '../syntax/statement.ts';
import { runControl } from './control.ts';
import { assertMayRun, isDataStatement } from './dispatch.ts';
import type { SessionState } from './session-state.ts';

export interface Preparation {
  /** Undefined for an empty text. */
  readonly kind: Statement['kind'] | undefined;
  readonly parameterTypes: readonly DataType[];
  /** How many of the parameters the text reads. A client may declare more. */
  readonly parameterCount: number;
  /** Undefined if it gives no rows. */
  readonly fields: readonly Field[] | undefined;
}

export function prepareText(
  session: SessionState,
  text: string,
  declared: readonly (DataType | undefined)[],
): Preparation {
  const script = session.instance.runtime.scripts.parse(text);
  const [statement, second] = script.statements;
  if (second) throw new DatabaseError('42601', 'cannot insert multiple commands into a prepared statement');
  const kind = statement?.kind;
  const { parameterCount } = script;
  if (kind) assertMayRun(session, kind);
  const inner = statement?.kind === 'explain' ? statement.statement : statement;
  if (!inner || !isDataStatement(inner)) {
    const isListing = inner?.kind === 'show' || inner?.kind === 'showSchemas' || inner?.kind === 'showTables';
    return {
      kind,
      parameterCount: 0,
      parameterTypes: declared.map((type) => type ?? types.text),
      fields: isListing ? runControl(session, inner).fields : undefined,
    };
  }
  const { fields, parameterTypes: read } = script.bind(
    inner,
    session.namespace(),
    declared.map((type) => (type ? { type, value: null } : null)),
  );
  const parameterTypes = [...read, ...declared.slice(parameterCount).map((type) => type ?? types.text)];
  const shown = kind === 'explain' ? [{ name: 'QUERY PLAN', type: types.text }] : fields;
  return { kind, parameterTypes, parameterCount, fields: kind === 'query' || shown.length > 0 ? shown : undefined };
}

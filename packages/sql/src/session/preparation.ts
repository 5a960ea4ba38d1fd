import { DatabaseError, type DataType, type Field, types } from '@holorm/core';
import type { Statement } from '../syntax/statement.ts';
import { runControl } from './control.ts';
import { isDataStatement } from './dispatch.ts';
import type { SessionState } from './session-state.ts';

export interface Preparation {
  /** Undefined for an empty text. */
  readonly kind: Statement['kind'] | undefined;
  readonly parameterTypes: readonly DataType[];
  /** Undefined if it gives no rows. */
  readonly fields: readonly Field[] | undefined;
}

export function prepareText(
  session: SessionState,
  text: string,
  declared: readonly (DataType | undefined)[],
): Preparation {
  const script = session.instance.lineage.scripts.parse(text);
  const [statement, second] = script.statements;
  if (second) throw new DatabaseError('42601', 'cannot insert multiple commands into a prepared statement');
  const kind = statement?.kind;
  if (!/^(commit|rollback|rollbackTo)$/.test(kind ?? 'commit')) session.block?.assertUsable();
  const inner = statement?.kind === 'explain' ? statement.statement : statement;
  if (!inner || !isDataStatement(inner)) {
    const isListing = inner?.kind === 'show' || inner?.kind === 'showSchemas' || inner?.kind === 'showTables';
    return {
      kind,
      parameterTypes: declared.map((type) => type ?? types.text),
      fields: isListing ? runControl(session, inner).fields : undefined,
    };
  }
  const { fields, parameterTypes } = script.bind(
    inner,
    session.namespace(),
    declared.map((type) => (type ? { type, value: null } : null)),
  );
  if (kind === 'explain') return { kind, parameterTypes, fields: [{ name: 'QUERY PLAN', type: types.text }] };
  return { kind, parameterTypes, fields: kind === 'query' || fields.length > 0 ? fields : undefined };
}

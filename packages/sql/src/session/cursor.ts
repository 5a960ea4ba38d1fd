import { type Field, meterInputRows, type Row } from '@holorm/core';
import { isVolatile } from '../bound/traverse.ts';
import type { ResultCursor } from '../contract/result.ts';
import { queryRows } from '../execute/query-rows.ts';
import { rootEnv } from '../execute/run.ts';
import { endRun } from '../execute/statement.ts';
import type { Query } from '../syntax/query.ts';
import { dispatch, prepareRun, type Request } from './dispatch.ts';
import { RunningStatement } from './running-statement.ts';
import type { SessionState } from './session-state.ts';

/** A query that has no effects is computed as it is read. Any other statement runs whole, now. */
export function openCursor(session: SessionState, request: Request): ResultCursor {
  const { statement } = request;
  const lazy = statement.kind === 'query' ? lazyCursor(session, { ...request, statement }) : undefined;
  if (lazy) return lazy;
  const { fields, rows } = dispatch(session, request);
  return cursorOver(fields, rows.values());
}

export function cursorOver(fields: readonly Field[], rows: Iterator<Row>): ResultCursor {
  return {
    fields,
    read(count) {
      const batch: Row[] = [];
      for (let step: IteratorResult<Row>; batch.length < count; batch.push(step.value)) {
        step = rows.next();
        if (step.done) break;
      }
      return batch;
    },
    close: () => void rows.return?.(),
  };
}

/** The scan limit and the time limit hold for each read, so a stream may go through a table of any size. */
function lazyCursor(session: SessionState, request: Request<Query>): ResultCursor | undefined {
  session.block?.assertUsable();
  const { bound, run } = prepareRun(session, request);
  const { body, fields, writes } = bound;
  if ('kind' in body || writes.length > 0 || isVolatile(body)) return undefined;
  // A copy is compiled on its own, as a block that may be left half read.
  const cursor = cursorOver(fields, queryRows({ ...body }, rootEnv(run), false));
  return {
    fields,
    read(count) {
      run.workBudget.restart();
      try {
        session.running = new RunningStatement(session, session.timeLimit(request.statement));
        session.running.bound = bound;
        return session.running.attempt(() => {
          meterInputRows(run.rowBudget);
          return cursor.read(count);
        }, false);
      } catch (error) {
        if (session.instance.runtime.dialect.traits.errorAborts === 'transaction') session.fail('error');
        throw error;
      } finally {
        session.running = undefined;
        session.instance.rowsComputed += run.rowBudget.rows;
      }
    },
    close() {
      cursor.close();
      endRun(run);
    },
  };
}

import type { Row } from '@holorm/core';
import type { BoundStatement } from '../bind/statement.ts';
import type { WriteCounts } from '../contract/result.ts';
import { knownSize } from './known-size.ts';
import { queryRows } from './query-rows.ts';
import { type Env, type Run, rootEnv } from './run.ts';
import { sharedRows } from './shared-rows.ts';
import { runWrite } from './write.ts';

export interface Outcome {
  readonly command: string;
  readonly rowCount: number;
  readonly rows: readonly Row[];
  readonly written?: WriteCounts;
}

export function runStatement({ body, writes }: BoundStatement, run: Run): Outcome {
  const env = rootEnv(run);
  try {
    const outcome = runBody(body, env);
    // The server runs the writes that nothing has read after the main statement, and the last of them first.
    for (const common of writes.toReversed()) sharedRows(common, env).next();
    return outcome;
  } finally {
    endRun(run);
  }
}

function runBody(body: BoundStatement['body'], env: Env): Outcome {
  if ('kind' in body) {
    const { count, rows, ...written } = runWrite(body, env);
    return { command: body.kind.toUpperCase(), rowCount: count, rows, written };
  }
  const { rowBudget } = env.run;
  const width = body.items.length;
  rowBudget.expectValues(width * knownSize(body, rowBudget.mostValues / width, env));
  const rows: Row[] = [];
  for (const row of queryRows(body, env, true)) {
    rowBudget.holdValues(row.length);
    rows.push(row);
  }
  return { command: 'SELECT', rowCount: rows.length, rows };
}

/** Puts away the queries that the statement left half read. */
export function endRun({ shared }: Run): void {
  for (const { rest } of shared.values()) rest.return?.();
}

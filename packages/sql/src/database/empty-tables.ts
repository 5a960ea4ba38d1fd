import { clearTables } from '@holorm/core';
import { quoteName } from '../quote-name.ts';
import { commit } from '../session/control.ts';
import { StatementRun } from '../session/statement-run.ts';
import { withWaiting } from '../session/waiting.ts';
import { type HoloDatabase, instanceOf } from './database.ts';

/** Leaves the database as dropping and creating its schema would: no rows, and every sequence at its start. */
export async function emptyTables(database: HoloDatabase): Promise<void> {
  const instance = instanceOf(database);
  const session = instance.addSession();
  try {
    await withWaiting(session, () => {
      const { context } = new StatementRun(session, session.enter()).mutation('TRUNCATE');
      const { tables } = context.transaction.latest.catalog;
      clearTables(context, tables);
      for (const table of tables) {
        for (const column of table.columns) if (column.identity) context.transaction.restartSequence({ table, column });
      }
      commit(session);
    });
  } finally {
    session.leave('rollback');
    instance.sessions.delete(session);
  }
  for (const { schema, name, materialized } of instance.lineage.blueprint.views) {
    if (materialized) await database.query(`REFRESH MATERIALIZED VIEW ${quoteName(schema)}.${quoteName(name)}`);
  }
}

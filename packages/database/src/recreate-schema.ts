import { Catalog, type CatalogEntry, clearTables, sameName } from '@holorm/core';
import { commit, drive, drop, quoteName, SchemaChange, StatementRun, withWaiting } from '@holorm/sql';
import { type HoloDatabase, instanceOf } from './database.ts';

type EntryTest = (entry: CatalogEntry) => boolean;

/**
 * Leaves the database as dropping and creating its declared schema would: no rows, and every sequence at its start.
 * What SQL has created goes too, if it depends on a declared table or if `isDropped` says so.
 */
export async function recreateSchema(database: HoloDatabase, isDropped: EntryTest): Promise<void> {
  const instance = instanceOf(database);
  const declared = instance.runtime.pristine.state.catalog;
  const session = instance.addSession();
  try {
    const steps = withWaiting(session, () => {
      const run = new StatementRun(session, session.enter());
      const change = new SchemaChange('DROP TABLE', session.namespace(), run);
      if (change.catalog !== declared) restoreCatalog(change, declared, isDropped);
      const { context } = change.mutation;
      clearTables(context, declared.tables);
      for (const table of declared.tables) {
        for (const column of table.columns) if (column.identity) context.transaction.restartSequence({ table, column });
      }
      commit(session);
    });
    await drive(steps);
  } finally {
    session.leave('rollback');
    instance.sessions.delete(session);
  }
  for (const { schema, name, materialized } of instance.runtime.compiledSchema.views) {
    if (materialized) await database.query(`REFRESH MATERIALIZED VIEW ${quoteName(schema)}.${quoteName(name)}`);
  }
}

function restoreCatalog(change: SchemaChange, declared: Catalog, isDropped: EntryTest): void {
  const isTaken = (entry: CatalogEntry): boolean => declared.entries.some((each) => sameName(each, entry));
  const doomed = change.catalog.entries.filter((entry) => isDropped(entry) || isTaken(entry));
  const relations = doomed.filter(({ kind }) => kind === 'table' || kind === 'view');
  // A type goes once the tables that use it have. A declared one stays, since it would come back the same.
  const types = doomed.filter((entry) => entry.kind === 'type' && !declared.entries.includes(entry));
  for (const entry of [...relations, ...types]) {
    const object = entry.kind === 'view' && entry.materialized ? 'materialized view' : entry.kind;
    const names = [[entry.schema, entry.name]];
    drop({ kind: 'drop', object, names, ifExists: true, cascade: true, concurrently: false }, change);
  }
  const { schemas, entries } = change.catalog;
  const left = entries.filter((entry) => !isTaken(entry));
  change.define(new Catalog([...new Set([...declared.schemas, ...schemas])], [...declared.entries, ...left]));
}

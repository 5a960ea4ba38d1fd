import type { QualifiedName } from '@holorm/core';
import type { EntityModel } from '@holorm/decorators/derive';
import type { HoloDatabase } from '@holorm/sql';

export async function emptyTables(database: HoloDatabase, { tables, views }: EntityModel): Promise<void> {
  if (tables.length > 0) await database.query(`TRUNCATE ${tables.map(quote).join(', ')} RESTART IDENTITY CASCADE`);
  for (const view of views) if (view.materialized) await database.query(`REFRESH MATERIALIZED VIEW ${quote(view)}`);
}

function quote({ schema, name }: QualifiedName): string {
  return [schema, name].map((part) => `"${part.replaceAll('"', '""')}"`).join('.');
}

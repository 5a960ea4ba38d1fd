import { HoloError, type QualifiedName } from '@holorm/core';
import { tableLabelOf } from '../source/selection.ts';
import type { Job, Plan } from './job.ts';

/** MySQL and SQLite load with their checks of references off, so each is checked once, before the commit. */
export async function checkReferences(
  { connection, server, isPart }: Job,
  plan: Plan,
  pathOf: (table: QualifiedName) => string,
): Promise<void> {
  const { quote } = server;
  for (const { real } of isPart ? [] : plan.tables) {
    for (const { columns, parent, parentColumns } of real.references) {
      const own = columns.map((name) => `child.${quote(name)}`);
      const pairs = own.map((column, at) => `parent.${quote(parentColumns[at]!)} = ${column}`).join(' AND ');
      const [orphan] = await connection.query(
        `SELECT ${own} FROM ${pathOf(real)} child WHERE ${own.map((it) => `${it} IS NOT NULL`).join(' AND ')}
         AND NOT EXISTS (SELECT 1 FROM ${pathOf(parent)} parent WHERE ${pairs}) LIMIT 1`,
      );
      if (!orphan) continue;
      throw new HoloError(
        'SEED_FAILED',
        `Seeding failed, and was rolled back: ${tableLabelOf(real)} refers to (${orphan.join(', ')}), which is not in ${tableLabelOf(parent)}. Seed that table too.`,
      );
    }
  }
}

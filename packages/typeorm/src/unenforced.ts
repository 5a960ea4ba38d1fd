import type { DialectName } from '@holorm/core';
import { collationWarning, isHonoured, warnOfSkippedMigrations, warnOnce } from '@holorm/entities';
import type { DataSource, EntityMetadata } from 'typeorm';
import { dialectOf } from './drivers/drivers.ts';

export function warnOfUnenforced({ entityMetadatas, options }: DataSource): void {
  if (Object.keys(options.migrations ?? []).length > 0) warnOfSkippedMigrations();
  for (const entity of entityMetadatas.filter((it) => it.tableType !== 'entity-child'))
    for (const message of unenforcedIn(entity, dialectOf(options))) warnOnce(message);
}

function unenforcedIn({ name, exclusions, columns }: EntityMetadata, dialect: DialectName): string[] {
  return [
    ...(dialect === 'postgres' ? exclusions : []).map(
      (it) =>
        `${name} has the exclusion constraint "${it.name}" (${it.expression}), which Holorm does not enforce: ` +
        'computed rows may break it, and writes that break it succeed. Test it on a real server.',
    ),
    ...columns
      .filter(({ collation }) => !isHonoured(collation, dialect))
      .map((it) => collationWarning(`${name}.${it.propertyPath}`, it.collation!)),
  ];
}

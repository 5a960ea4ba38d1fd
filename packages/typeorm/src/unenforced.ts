import { warnOnce } from '@holorm/decorators/derive';
import type { DataSource, EntityMetadata } from 'typeorm';

const byCodePoint = /^(C|POSIX|C\.utf-?8|ucs_basic|default)$/i;

export function warnOfUnenforced({ entityMetadatas, options }: DataSource): void {
  if (options.type !== 'postgres') return;
  for (const message of entityMetadatas.filter((it) => it.tableType !== 'entity-child').flatMap(unenforcedIn))
    warnOnce(message);
}

function unenforcedIn({ name, exclusions, columns }: EntityMetadata): string[] {
  return [
    ...exclusions.map(
      (it) =>
        `${name} has the exclusion constraint "${it.name}" (${it.expression}), which Holorm does not enforce: ` +
        'computed rows may break it, and writes that break it succeed. Test it on a real server.',
    ),
    ...columns
      .filter(({ collation }) => collation && !byCodePoint.test(collation))
      .map(
        (it) =>
          `${name}.${it.propertyPath} has the collation "${it.collation}", but Holorm compares and orders text by ` +
          'code point. Test what depends on it on a real server.',
      ),
  ];
}

import type { EntityMetadata } from 'typeorm';

const byCodePoint = /^(C|POSIX|C\.utf-?8|ucs_basic|default)$/i;

/** Test suites initialize again and again; once is enough. */
const alreadySaid = new Set<string>();

/** Names what the entities declare and Holorm does not honour. A process warning shows even with logging off. */
export function warnOfUnenforced(entities: readonly EntityMetadata[]): void {
  for (const message of entities.filter((it) => it.tableType !== 'entity-child').flatMap(unenforcedIn)) {
    if (!alreadySaid.has(message)) process.emitWarning(message, { type: 'HoloWarning', code: 'HOLORM_UNENFORCED' });
    alreadySaid.add(message);
  }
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

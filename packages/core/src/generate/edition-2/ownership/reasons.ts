import { problemAt } from '../../config/config-error.ts';
import type { ReferenceSpec } from '../../spec/specs.ts';
import type { Ownership } from './ownership.ts';
import { namesOwner, statedOwners, tableOf } from './primary-parents.ts';
import type { Tie } from './ties.ts';

/** What `explain` says of a reference that keeps `kept`, or none of its ties. */
export function describeTie(reference: ReferenceSpec, kept: Tie | undefined, ownership: Ownership): string | undefined {
  const table = tableOf(reference);
  const primary = ownership.primaries.of(table);
  const isOwnedTree = reference.parent === table && reference.columns.length === 1 && primary && namesOwner(primary);
  const wanted = isOwnedTree ? primary.parent : ownership.tiesOf(reference)[0]?.owner;
  const off = `give ${table.label} ownedBy: false to turn that off`;
  if (!kept) {
    if (wanted)
      return `it may lead to any ${wanted.label}, since the sizes, keys or hints leave no room to keep to the row's own`;
    return primary === reference ? `the row belongs to its ${reference.parent.label}; ${off}` : undefined;
  }
  const owner = `the ${kept.owner.label} that ${kept.path[0]?.columns[0]?.name ?? 'the row'} leads to`;
  if (kept.kind === 'owner' && kept.member)
    return `it is a member of ${owner}, by ${tableOf(kept.member).label}; ${off}`;
  return `it ${kept.owner === reference.parent ? 'is' : 'stays within'} ${owner}; ${off}`;
}

/** What was inferred may give way, but what `ownedBy` states may not. */
export function checkStatedOwner(reference: ReferenceSpec, kept: Tie | undefined, ownership: Ownership): void {
  const table = tableOf(reference);
  const [wanted] = ownership.tiesOf(reference);
  const isEmpty = table.size === 0 || reference.parent.size === 0;
  if (kept || !wanted || isEmpty || !statedOwners(table)?.includes(reference)) return;
  const cause = `${reference.columns[0]!.name} cannot keep to the row's ${wanted.owner.label}, as its keys and the sizes leave no room`;
  throw problemAt(
    table.settings.place.at('ownedBy'),
    `${cause}. Give ${table.label} fewer rows, or remove it from ownedBy.`,
  );
}

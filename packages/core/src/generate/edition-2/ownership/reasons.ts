import type { ReferenceSpec } from '../../spec/specs.ts';
import type { Ownership } from './ownership.ts';
import { tableOf } from './primary-parents.ts';
import type { Tie } from './ties.ts';

/** What `explain` says of a reference that keeps `kept`, or none of its ties. */
export function describeTie(reference: ReferenceSpec, kept: Tie | undefined, ownership: Ownership): string | undefined {
  const table = tableOf(reference);
  const [wanted] = ownership.tiesOf(reference);
  const off = `give ${table.label} ownedBy: false to turn that off`;
  if (!kept) {
    if (wanted)
      return `it may lead to any ${wanted.owner.label}, since the sizes, keys or hints leave no room to keep to the row's own`;
    return ownership.primaries.of(table) === reference
      ? `the row belongs to its ${reference.parent.label}; ${off}`
      : undefined;
  }
  const owner = `the ${kept.owner.label} that ${kept.path[0]?.columns[0]?.name ?? 'the row'} leads to`;
  if (kept.kind === 'owner' && kept.member)
    return `it is a member of ${owner}, by ${tableOf(kept.member).label}; ${off}`;
  return `it ${kept.owner === reference.parent ? 'is' : 'stays within'} ${owner}; ${off}`;
}

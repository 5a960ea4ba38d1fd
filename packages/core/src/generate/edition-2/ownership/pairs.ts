import { mayStepOver } from '../../guess/checks.ts';
import { wordsIn } from '../../guess/words.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { linkedBy, outwardReferences } from '../tables/roles.ts';
import type { Ownership } from './ownership.ts';
import { hasStatedSpread, mayFollowOwners, tableOf } from './primary-parents.ts';

const OPPOSITES = `from:to source:target source:destination origin:destination departure:arrival sender:recipient
  sender:receiver home:away buyer:seller debit:credit payer:payee winner:loser inviter:invitee referrer:referred`
  .split(/\s+/)
  .map((pair) => pair.split(':') as [string, string]);

/** The two ends of a transfer or a match, or the two sides of a link such as a friendship. */
function areOpposite(one: ReferenceSpec, other: ReferenceSpec): boolean {
  const [own, theirs] = [one, other].map(({ columns }) => wordsIn(columns[0]!.name));
  const isNamed = OPPOSITES.some(
    ([a, b]) => (own!.includes(a) && theirs!.includes(b)) || (own!.includes(b) && theirs!.includes(a)),
  );
  return isNamed || [one, other].every((it) => linkedBy(tableOf(it)).includes(it));
}

/** Keeps a row from naming one parent on both of its sides, unless the reference is busy keeping to an owner. */
export function keepPairsApart(table: TableSpec, ownership: Ownership): void {
  const primary = ownership.primaries.of(table);
  const references = outwardReferences(table).filter(mayFollowOwners);
  const isFree = (it: ReferenceSpec): boolean => it !== primary && !ownership.isOnPath(it) && !hasStatedSpread(it);
  for (const reference of references.filter(isFree).reverse()) {
    const other = references.find(
      (it) => it !== reference && it.parent === reference.parent && areOpposite(it, reference),
    );
    const [column, partner] = [reference.columns[0]!, other?.columns[0]];
    if (partner && !partner.limits.apartFrom && mayStepOver(column, partner)) column.limits.apartFrom = partner;
  }
}

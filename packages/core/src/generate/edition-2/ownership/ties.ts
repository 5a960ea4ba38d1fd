import { subjectIn, wordsIn } from '../../guess/words.ts';
import { keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { isLookup, isNamedAfterParent, isOneToOne, isRequired, nounsOf, roleOf } from '../tables/roles.ts';
import { mayFollowOwners, namesOwner, type PrimaryParents, statedOwners, tableOf } from './primary-parents.ts';

/** A reference stays with the owner that another reference of its row leads to. */
export interface OwnerTie {
  readonly kind: 'owner';
  readonly owner: TableSpec;
  /** From the row up to the owner. It is empty where the row itself is the owner, as of its default address. */
  readonly path: readonly ReferenceSpec[];
  /** From the reference's parent, or from its membership, up to the owner. It is empty where the parent is the owner. */
  readonly targetPath: readonly ReferenceSpec[];
  /** The reference draws a membership, and shows its member. */
  readonly member?: ReferenceSpec;
}

/** A reference repeats one that an ancestor has, beside that ancestor's primary one. */
export interface RepeatTie {
  readonly kind: 'repeat';
  readonly owner: TableSpec;
  readonly path: readonly ReferenceSpec[];
}

export type Tie = OwnerTie | RepeatTie;

/** Anyone may write these, whoever owns what they are about. */
const OPEN_TO_ALL = new RegExp(
  `^(${`comment reply like vote review rating reaction follow follower member membership message bid offer booking reservation
  enrollment enrolment registration application answer favorite favourite bookmark share view visit participant attendee
  attendance invitation invite mention notification watcher assignee assignment collaborator subscriber report rsvp`.replace(
    /\s+/g,
    '|',
  )})$`,
);
/** Others than their owner see and use these. */
const SHARED = new RegExp(
  `^(${`post article story thread topic question video photo recipe event course lesson job poll quiz product listing
  property room book track album movie group channel team forum auction campaign`.replace(/\s+/g, '|')})$`,
);
/** In one role, these own all that they refer to. A user may be a buyer here and a seller there. */
const CLIENTS = /^(customer|client|patient|student|guest|account|passenger|applicant|candidate|donor|contact)$/;
const ONE_OF_TWO = /^(from|to|source|target|destination|sender|recipient|receiver|home|away|parent|child|other)$/;

const hasNoun = (table: TableSpec, nouns: RegExp): boolean => nounsOf(table).some((noun) => nouns.test(noun));

function isOwnerReference(reference: ReferenceSpec): boolean {
  const stated = statedOwners(tableOf(reference));
  if (stated) return stated.includes(reference);
  if (namesOwner(reference)) return true;
  const isOnly = tableOf(reference).references.every((it) => it === reference || it.parent !== reference.parent);
  return isOnly && roleOf(reference.parent) !== 'person' && !ONE_OF_TWO.test(wordsIn(reference.columns[0]!.name)[0]!);
}

/** Whether two paths from one row must end at the same row. */
function mustAgree(one: readonly ReferenceSpec[], other: readonly ReferenceSpec[]): boolean {
  const ends = [one.at(-1)!, other.at(-1)!];
  const owner = ends[0]!.parent;
  if ((one.length === 1 && other.length === 1) || !ends.every(isOwnerReference)) return false;
  // What one user alone has, such as their settings, is no owner beside that user.
  if (ends[0] === ends[1] && isOneToOne(ends[0]!)) return false;
  if (ends.some((end) => statedOwners(tableOf(end)))) return true;
  if (isLookup(owner) || roleOf(owner) === 'attribute') return false;
  if (roleOf(owner) !== 'person') return true;
  // Two accounts of one transfer need not have one holder.
  if (one[0]!.parent === other[0]!.parent) return false;
  if (hasNoun(owner, CLIENTS)) return true;
  const between = [...one, ...other].map(({ parent }) => parent).filter((table) => table !== owner);
  return !hasNoun(tableOf(one[0]!), OPEN_TO_ALL) && !between.some((table) => hasNoun(table, SHARED));
}

/** The path as far as the first reference that leads to `owner`. */
function upTo(path: readonly ReferenceSpec[], owner: TableSpec): ReferenceSpec[] | undefined {
  const at = path.findIndex(({ parent }) => parent === owner);
  return at < 0 ? undefined : path.slice(0, at + 1);
}

function ownerTies(reference: ReferenceSpec, paths: readonly ReferenceSpec[][], primaries: PrimaryParents): OwnerTie[] {
  const table = tableOf(reference);
  const own = [reference, ...primaries.chainOf(reference.parent)];
  return own.flatMap(({ parent: owner }, at): OwnerTie[] => {
    const targetPath = own.slice(1, at + 1);
    if (owner === table) return at > 0 ? [{ kind: 'owner', owner, path: [], targetPath }] : [];
    return paths.flatMap((whole): OwnerTie[] => {
      const path = upTo(whole, owner);
      return path && mustAgree(path, own.slice(0, at + 1)) ? [{ kind: 'owner', owner, path, targetPath }] : [];
    });
  });
}

/** People who are in no tenant themselves take part in its rows as its members. */
function memberTies(
  reference: ReferenceSpec,
  paths: readonly ReferenceSpec[][],
  primaries: PrimaryParents,
): OwnerTie[] {
  const table = tableOf(reference);
  const ties = primaries.membershipsOf(reference.parent, table).flatMap(({ group, member }): OwnerTie[] => {
    const owner = group.parent;
    const path = owner === table ? [] : paths.map((whole) => upTo(whole, owner)).find(Boolean);
    // Memberships of a smaller group follow those of the one above it, and not the reverse.
    return path && primaries.of(tableOf(group)) === group && !primaries.chainOf(owner).some((it) => it.parent === table)
      ? [{ kind: 'owner', owner, path, targetPath: [group], member }]
      : [];
  });
  return ties.sort((a, b) => a.path.length - b.path.length);
}

function repeatTies(reference: ReferenceSpec, paths: readonly ReferenceSpec[][]): RepeatTie[] {
  const { parent: owner, columns } = reference;
  if (!isNamedAfterParent(reference) || keysOf(columns[0]!).length > 0) return [];
  const isAlike = (it: ReferenceSpec): boolean =>
    it.parent === owner && mayFollowOwners(it) && isNamedAfterParent(it) && !it.columns[0]!.settings.when;
  // A payment is in its order's currency, though a currency owns nothing.
  const isInherited = /^(currency|locale|language)$/.test(subjectIn(owner.name).at(-1) ?? '');
  return paths.flatMap((whole) =>
    whole.flatMap(({ parent }, at): RepeatTie[] => {
      const theirs = parent === owner ? undefined : parent.references.find(isAlike);
      const path = theirs && [...whole.slice(0, at + 1), theirs];
      const isSure = path && (!isRequired(reference) || path.every(isRequired));
      return isSure && (isInherited || mustAgree(path, [reference])) ? [{ kind: 'repeat', owner, path }] : [];
    }),
  );
}

/** The ways in which a reference can agree with the `earlier` ones of its row. The nearest owner comes first. */
export function tiesOf(reference: ReferenceSpec, earlier: readonly ReferenceSpec[], primaries: PrimaryParents): Tie[] {
  const paths = earlier.map((base) => [base, ...primaries.chainOf(base.parent)]);
  const owners = ownerTies(reference, paths, primaries);
  const isCopy = ({ targetPath }: OwnerTie): boolean => targetPath.length === 0;
  return [
    ...owners.filter(isCopy),
    ...repeatTies(reference, paths),
    ...(isOneToOne(reference) ? [] : memberTies(reference, paths, primaries)),
    ...owners.filter((tie) => !isCopy(tie)),
  ];
}

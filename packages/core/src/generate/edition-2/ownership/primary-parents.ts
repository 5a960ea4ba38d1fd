import { columnsNamedIn } from '../../../definition/columns-named.ts';
import { problemAt } from '../../config/config-error.ts';
import { wordsIn } from '../../guess/words.ts';
import { statedNulls } from '../../layout/nulls.ts';
import { findReference } from '../../spec/find-earlier.ts';
import { keysOf, nameList, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import {
  bearsNameOf,
  isNamedAfterParent,
  isOneToOne,
  isPartOf,
  isRequired,
  linkedBy,
  membershipIn,
  outwardReferences,
  roleOf,
} from '../tables/roles.ts';

export const tableOf = ({ columns }: ReferenceSpec): TableSpec => columns[0]!.table;

/** It shares no column with another reference, and no hint narrows its parents. */
export function standsAlone(reference: ReferenceSpec): boolean {
  const { columns, targets, where } = reference;
  const table = tableOf(reference);
  const isShared = table.references.some((it) => it !== reference && it.columns.some((one) => columns.includes(one)));
  const isSettled = columns.some(
    ({ settings, sharing, derivation }) => settings.ignore || settings.baseColumn || sharing || derivation,
  );
  const leadsOn = columns.every((column, at) => column.sources.includes(targets[at]!) && !targets[at]!.sharing);
  return leadsOn && !(isShared || isSettled || where || table.closure || table.searchesParents);
}

/** A check that compares two references narrows their parents in a way of its own. */
function isCompared({ columns: [column] }: ReferenceSpec): boolean {
  const { table } = column!;
  return (table.settings.checks ?? []).some(({ sql }) => {
    const named = /[<>]|!=/.test(sql) ? columnsNamedIn(sql, table) : [];
    return named.includes(column!) && named.some((it) => it !== column && it.sources[0] === column!.sources[0]);
  });
}

/** It leads from one column to its parent's first key, and can take any of the parent's rows. */
export function mayFollowOwners(reference: ReferenceSpec): boolean {
  const { columns, targets, parent } = reference;
  const key = parent.keys[0]?.columns;
  const isToKey = columns.length === 1 && key?.length === 1 && key[0] === targets[0] && !key[0]!.nullable;
  return isToKey && standsAlone(reference) && !isCompared(reference) && statedNulls(columns[0]!, 1000) !== 1000;
}

/** A hint says how many children each parent has, so the reference must be placed before any other. */
export function hasStatedSpread({ columns }: ReferenceSpec): boolean {
  return columns.some(({ settings }) => settings.childrenPerParent ?? settings.distribution);
}

/** By its name it leads to what the row belongs to, and not to one who merely has a part in it. */
export function namesOwner(reference: ReferenceSpec): boolean {
  return isNamedAfterParent(reference) || wordsIn(reference.columns[0]!.name)[0] === 'owner';
}

/** The references that `ownedBy` names, if the table has that hint. */
export function statedOwners(table: TableSpec): ReferenceSpec[] | undefined {
  const place = table.settings.place.at('ownedBy');
  return table.settings.ownedBy?.map((name) => {
    const reference = findReference(table, name, place);
    if (reference.parent !== table && mayFollowOwners(reference) && !reference.columns[0]!.settings.when)
      return reference;
    const cause = `ownedBy needs a plain reference from one column to another table's key, which ${nameList(reference.columns)} is not`;
    throw problemAt(place, `${cause}. Remove ownedBy, or the hints and checks on that reference.`);
  });
}

/** Whether references that name owners lead from one table to the other. */
function belongsTo(from: TableSpec, to: TableSpec): boolean {
  const reached = new Set([from]);
  for (const table of reached)
    for (const it of outwardReferences(table)) if (isNamedAfterParent(it)) reached.add(it.parent);
  return reached.has(to);
}

/** Each table's primary parent: the one by which its rows are grouped. Following them always ends. */
export class PrimaryParents {
  readonly #chosen = new Map<TableSpec, ReferenceSpec | undefined>();
  readonly #pending = new Set<TableSpec>();
  readonly #memberships: readonly { group: ReferenceSpec; member: ReferenceSpec }[];

  constructor(tables: readonly TableSpec[]) {
    this.#memberships = tables
      .flatMap((table) =>
        table.standsApart || table.settings.ownedBy?.length === 0 ? [] : (membershipIn(table) ?? []),
      )
      .filter(({ group, member }) => mayFollowOwners(group) && mayFollowOwners(member));
  }

  of(table: TableSpec): ReferenceSpec | undefined {
    if (!this.#chosen.has(table)) {
      this.#pending.add(table);
      const candidates = outwardReferences(table).filter((it) => this.#mayLead(it));
      const stated = statedOwners(table)?.[0];
      if (stated && !candidates.includes(stated)) {
        const cause = `${table.label} and ${stated.parent.label} would own each other`;
        throw problemAt(table.settings.place.at('ownedBy'), `${cause}. Give one of them ownedBy: false.`);
      }
      this.#chosen.set(table, this.ranked(candidates)[0]);
      this.#pending.delete(table);
    }
    return this.#chosen.get(table);
  }

  /** The primary references that lead up from a table. */
  chainOf(table: TableSpec): ReferenceSpec[] {
    const primary = this.#pending.has(table) ? undefined : this.of(table);
    return primary ? [primary, ...this.chainOf(primary.parent)] : [];
  }

  /** The tables that list which rows of `people` belong to which group, apart from `except`. */
  membershipsOf(people: TableSpec, except: TableSpec): { group: ReferenceSpec; member: ReferenceSpec }[] {
    return this.#memberships.filter(({ member }) => member.parent === people && tableOf(member) !== except);
  }

  /** The best claim to lead the others comes first. */
  ranked(references: readonly ReferenceSpec[]): ReferenceSpec[] {
    const claims = new Map(references.map((reference) => [reference, this.#claimOf(reference)]));
    return references.toSorted((a, b) => {
      const [own, other] = [claims.get(a)!, claims.get(b)!];
      return own.map((claim, at) => other[at]! - claim).find((difference) => difference !== 0) ?? 0;
    });
  }

  #mayLead(reference: ReferenceSpec): boolean {
    const { parent, columns } = reference;
    const table = tableOf(reference);
    if (!mayFollowOwners(reference) || columns[0]!.settings.when || this.#pending.has(parent)) return false;
    const stated = statedOwners(table);
    if (stated) return stated.includes(reference) || (stated.length > 0 && hasStatedSpread(reference));
    // A customer's default address and a tenant's owner lead back down.
    const leadsDown =
      (!isNamedAfterParent(reference) && belongsTo(parent, table)) ||
      statedOwners(parent)?.some((it) => it.parent === table) ||
      this.membershipsOf(parent, table).some(({ group }) => group.parent === table);
    const role = roleOf(parent);
    // A tenant may have been made from a template, but does not belong to it.
    const isAside = roleOf(table) === 'organisation' && !/organisation|person/.test(role) && !isRequired(reference);
    const describes = isAside || ((role === 'lookup' || role === 'attribute') && !bearsNameOf(table, parent));
    if (leadsDown || !describes) return !leadsDown;
    if (linkedBy(table).includes(reference) || hasStatedSpread(reference)) return true;
    return !isAside && this.#isOnlyWayToTenant(reference);
  }

  #isOnlyWayToTenant(reference: ReferenceSpec): boolean {
    const isSurer = (it: ReferenceSpec): boolean =>
      it !== reference && !/lookup|attribute/.test(roleOf(it.parent)) && this.#reachesTenant(it.parent);
    return this.#reachesTenant(reference.parent) && !outwardReferences(tableOf(reference)).some(isSurer);
  }

  #reachesTenant(table: TableSpec): boolean {
    if (roleOf(table) === 'organisation') return true;
    return this.chainOf(table).some(({ parent }) => roleOf(parent) === 'organisation');
  }

  /** The earlier claim weighs more. */
  #claimOf(reference: ReferenceSpec): number[] {
    const { parent, columns } = reference;
    const table = tableOf(reference);
    const role = roleOf(parent);
    const chain = this.chainOf(parent);
    const isTenant = role === 'organisation';
    const isFilled = isRequired(reference) || !statedNulls(columns[0]!, 1000);
    return [
      hasStatedSpread(reference),
      statedOwners(table)?.includes(reference),
      membershipIn(table)?.group === reference,
      this.#reachesTenant(parent),
      isOneToOne(reference),
      role !== 'lookup' && role !== 'attribute',
      isFilled,
      isRequired(reference),
      bearsNameOf(table, parent),
      keysOf(columns[0]!).length > 0 && !isTenant,
      namesOwner(reference),
      isPartOf(reference) && role === 'other',
      // Of optional references, the one to a project is more surely filled than the one to a sprint.
      !isRequired(reference) && role === 'container',
      !isTenant,
      role !== 'resource',
      chain.length,
      role !== 'person',
    ].map((claim) => Number(claim ?? false));
  }
}

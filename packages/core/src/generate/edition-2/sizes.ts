import { MAX_SIZE } from '../../math/division.ts';
import { isInteger } from '../../types/classes.ts';
import { largestInteger } from '../fallback-values/numbers.ts';
import type { ReferenceSpec, TableSpec } from '../spec/specs.ts';
import type { Ownership } from './ownership/ownership.ts';
import { tableOf } from './ownership/primary-parents.ts';
import {
  isDetailOf,
  isOneToOne,
  isPartOf,
  isRequired,
  linkedBy,
  membershipIn,
  nounsOf,
  roleOf,
} from './tables/roles.ts';
import { translatedBy } from './tables/translations.ts';

const DETAILS_PER_PARENT = 3;
/** Details of details grow no further than this many times the largest size that they start from. */
const MOST_GROWTH = 9;
const LONG_LISTS = /^(tag|label|country|city|permission|skill|amenity|breed|species|category|subcategory)$/;
/** Few parents have one of these. */
const EXCEPTIONS = /^(return|refund|cancellation|chargeback|dispute|complaint|ban|suspension)$/;
const EXCEPTIONAL_SHARE = 0.2;

/** The most rows that the table's counter can number, with room for inserts. */
function capacityOf({ keys, size }: TableSpec): number {
  const [key, ...others] = keys[0]?.columns ?? [];
  const isCounted = key && others.length === 0 && isInteger(key.valueType);
  return Math.max(size, isCounted ? Math.floor(largestInteger(key.valueType) / 2) : MAX_SIZE);
}

/** No hint, dataset or earlier rule has decided its size. */
const isUnsized = ({ firm, settings, columns, closure, size }: TableSpec): boolean =>
  !firm &&
  !closure &&
  size > 0 &&
  settings.preferredSize === undefined &&
  !columns.some((it) => it.settings.mode === 'fixed');

const needsOwnParent = (reference: ReferenceSpec): boolean => isOneToOne(reference) && isRequired(reference);

class Sizes {
  readonly #ownership: Ownership;
  readonly #children = new Map<TableSpec, ReferenceSpec[]>();
  readonly #sizes = new Map<TableSpec, number>();

  constructor(tables: readonly TableSpec[], ownership: Ownership) {
    this.#ownership = ownership;
    for (const table of tables) this.#children.set(table, []);
    for (const it of tables.flatMap((table) => (table.standsApart ? [] : table.references)))
      if (it.parent !== tableOf(it)) this.#children.get(it.parent)!.push(it);
  }

  of(table: TableSpec): number {
    if (!this.#sizes.has(table)) {
      // A cycle meets this first guess.
      this.#sizes.set(table, table.size);
      const size = isUnsized(table) ? Math.min(capacityOf(table), Math.ceil(this.#suited(table))) : table.size;
      this.#sizes.set(table, table.firm ? size : Math.max(size, this.#needed(table, new Set())));
    }
    return this.#sizes.get(table)!;
  }

  /** What children of a stated size require of it. */
  #needed(table: TableSpec, seen: Set<TableSpec>): number {
    if (table.closure || seen.size === seen.add(table).size) return 0;
    const needs = this.#children.get(table)!.map((reference) => {
      const child = tableOf(reference);
      const most = needsOwnParent(reference) ? 1 : reference.columns[0]!.settings.childrenPerParent?.[1];
      return most ? Math.ceil((child.firm ? child.size : this.#needed(child, seen)) / most) : 0;
    });
    return Math.max(0, ...needs);
  }

  #suited(table: TableSpec): number {
    const usual = table.size;
    const counted = table.references.find(({ columns }) => columns[0]!.settings.childrenPerParent);
    if (counted) {
      const [least, most] = counted.columns[0]!.settings.childrenPerParent as [number, number];
      return this.of(counted.parent) * (least + (most - least) * 0.4);
    }
    const extended =
      translatedBy(table) ??
      table.references.find(
        (it) => it.parent !== table && needsOwnParent(it) && it.columns.includes(table.keys[0]!.columns[0]!),
      );
    if (extended) return this.of(extended.parent);
    const primary = this.#ownership.primaries.of(table);
    const parents = primary ? this.of(primary.parent) : 0;
    const links = this.#links(table);
    if (links !== undefined) return links;
    const size = this.#byRole(table, primary, parents) ?? usual;
    if (!primary) return size;
    if (isOneToOne(primary)) return Math.min(size, parents || size);
    return this.#ownership.covers(primary) ? Math.max(size, parents * (roleOf(table) === 'attribute' ? 1.4 : 1)) : size;
  }

  /** A few links for each row of the first side, and at most half of all pairs, so that some pairs are not linked. */
  #links(table: TableSpec): number | undefined {
    const membership = membershipIn(table);
    if (membership) {
      const [groups, people] = [membership.group, membership.member].map(({ parent }) => this.of(parent));
      return Math.max(people!, Math.min(Math.max(people! * 1.5, groups! * 4), (people! * groups!) / 2));
    }
    const [owners, targets] = linkedBy(table).map(({ parent }) => this.of(parent));
    return targets === undefined ? undefined : Math.min(owners! * DETAILS_PER_PARENT, (owners! * targets) / 2);
  }

  #byRole(table: TableSpec, primary: ReferenceSpec | undefined, parents: number): number | undefined {
    const usual = table.size;
    const role = roleOf(table);
    const children = new Set(this.#children.get(table)!.map(tableOf)).size;
    const few = Math.min(usual, Math.max(3, Math.round(0.7 * Math.sqrt(usual))));
    if (role === 'lookup') {
      const entries = nounsOf(table).some((noun) => LONG_LISTS.test(noun)) ? 12 : 5;
      if (primary) return parents * Math.min(entries, 6);
      // Alone, it is what its author wants many of.
      return children > 0 ? Math.min(usual, entries) : undefined;
    }
    if (role === 'organisation' && children > 1)
      return primary ? Math.min(usual, Math.max(few, 2 * Math.min(parents, few))) : few;
    if (role === 'container' && children > 0)
      return Math.min(usual, Math.max(Math.sqrt(few * usual), Math.min(parents * 2, usual / 2)));
    if (primary && nounsOf(table).some((noun) => EXCEPTIONS.test(noun)))
      return Math.min(usual, parents * EXCEPTIONAL_SHARE);
    if (!primary || !isDetailOf(primary)) return undefined;
    const most = Math.max(MOST_GROWTH * usual, isPartOf(primary) || primary.parent.firm ? Infinity : 0);
    return Math.max(usual, Math.min(most, parents * DETAILS_PER_PARENT));
  }
}

/** Gives each table whose size is not stated one that suits it. The size that it comes with is that of an ordinary table. */
export function chooseSizes(tables: readonly TableSpec[], ownership: Ownership): void {
  const sizes = new Sizes(tables, ownership);
  const chosen = tables.map((table) => sizes.of(table));
  for (const [at, table] of tables.entries()) table.size = chosen[at]!;
}

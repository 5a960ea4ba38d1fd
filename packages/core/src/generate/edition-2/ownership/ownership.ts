import { problemAt } from '../../config/config-error.ts';
import { statedNulls } from '../../layout/nulls.ts';
import { keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { isOneToOne, isPartOf, isRequired, membershipIn, outwardReferences, roleOf } from '../tables/roles.ts';
import { translatedBy } from '../tables/translations.ts';
import {
  hasStatedSpread,
  mayFollowOwners,
  namesOwner,
  PrimaryParents,
  standsAlone,
  tableOf,
} from './primary-parents.ts';
import { type Tie, tiesOf } from './ties.ts';

function checkChildrenHints({ columns, references }: TableSpec): void {
  for (const column of columns.filter(({ settings }) => settings.childrenPerParent)) {
    const [least, most] = column.settings.childrenPerParent as [number, number];
    const place = column.settings.place.at('childrenPerParent');
    const reference = references.find((it) => it.columns.includes(column));
    if (least > most) throw problemAt(place, 'childrenPerParent runs backwards. Put the lower count first.');
    if (!reference)
      throw problemAt(place, 'childrenPerParent needs a reference. Move it to the column that refers to the parent.');
    if (reference.parent !== column.table && standsAlone(reference) && !column.settings.when) {
      for (const part of reference.columns) part.prefersValues = true;
      continue;
    }
    const cause =
      'childrenPerParent needs a reference to another table that shares no column and has no when, where or ignore';
    throw problemAt(place, `${cause}. Remove it, and set the sizes of the two tables instead.`);
  }
}

/** Which references must agree with which, and what that asks of each table. It follows from the schema alone. */
export class Ownership {
  readonly primaries: PrimaryParents;
  readonly #order = new Map<TableSpec, ReferenceSpec[]>();
  readonly #ties = new Map<ReferenceSpec, readonly Tie[]>();
  readonly #onPaths = new Set<ReferenceSpec>();
  readonly #grouped = new Set<TableSpec>();
  readonly #covering = new Set<ReferenceSpec>();

  constructor(tables: readonly TableSpec[]) {
    this.primaries = new PrimaryParents(tables);
    for (const table of tables) {
      checkChildrenHints(table);
      this.#tie(table);
    }
    // A row with no owner would be out of every tenant's sight.
    for (const table of tables) {
      const primary = this.primaries.of(table);
      const isOwner = primary && (this.#onPaths.has(primary) || namesOwner(primary) || this.covers(primary));
      const filled = [...(isOwner ? [primary] : []), ...this.referencesOf(table).filter((it) => this.#isCopy(it))];
      for (const { columns } of filled) columns[0]!.prefersValues = true;
    }
  }

  /** The table's references that are placed here, each after those that it may follow. */
  referencesOf(table: TableSpec): readonly ReferenceSpec[] {
    return this.#order.get(table)!;
  }

  /** The first that the sizes and the keys allow is taken. */
  tiesOf(reference: ReferenceSpec): readonly Tie[] {
    return this.#ties.get(reference) ?? [];
  }

  /** It must draw from its parent's rows in the order of the parent's own primary reference. */
  drawsByOwner(reference: ReferenceSpec): boolean {
    return this.#onPaths.has(reference) && this.isGrouped(reference.parent);
  }

  /** It keeps to an owner, or another reference finds its owner through it. */
  isOnPath(reference: ReferenceSpec): boolean {
    return this.#onPaths.has(reference) || this.tiesOf(reference).length > 0;
  }

  isGrouped(table: TableSpec): boolean {
    return this.#grouped.has(table);
  }

  /** Some other reference counts on finding a row of this table under every owner. */
  isCountedOn(reference: ReferenceSpec): boolean {
    return this.#covering.has(reference);
  }

  /** Every parent gets a child, as far as the children reach. */
  covers(reference: ReferenceSpec): boolean {
    if (this.isCountedOn(reference)) return true;
    const table = tableOf(reference);
    if (hasStatedSpread(reference) || table.settings.ownedBy?.length === 0) return false;
    const membership = membershipIn(table);
    if (membership) return reference === membership.group || reference === membership.member;
    if (translatedBy(table) === reference) return true;
    const isPrimary = this.primaries.of(table) === reference;
    return isPrimary && (isPartOf(reference) || roleOf(reference.parent) === 'organisation');
  }

  /** The reference among whose children a table's self-references should stay. */
  siblingScopeOf(table: TableSpec): ReferenceSpec | undefined {
    const primary = this.primaries.of(table);
    const isScope = (it: ReferenceSpec): boolean =>
      (it === primary || this.#isCopy(it)) && (namesOwner(it) || Boolean(table.settings.ownedBy)) && !isOneToOne(it);
    return this.referencesOf(table).find(isScope);
  }

  /** The self-references that can stay there. */
  siblingReferencesOf(table: TableSpec): ReferenceSpec[] {
    if (!this.siblingScopeOf(table)) return [];
    if (table.columns.some(({ settings }) => settings.treeRole)) return [];
    return table.references.filter((it) => {
      const [column] = it.columns;
      const isFree = !it.hasClosure && !isRequired(it) && !isOneToOne(it) && statedNulls(column!, 1) === undefined;
      const isInKeyOfReferences = keysOf(column!).some(({ columns }) => columns.every(({ sources }) => sources[0]));
      return it.parent === table && isFree && !isInKeyOfReferences && mayFollowOwners(it);
    });
  }

  #isCopy(reference: ReferenceSpec): boolean {
    const [tie] = this.tiesOf(reference);
    return tie?.kind === 'owner' && tie.targetPath.length === 0;
  }

  /** The tie would copy the reference from itself, as it can where two tables refer to each other. */
  #repeats(tie: Tie, reference: ReferenceSpec): boolean {
    if (tie.kind !== 'repeat') return false;
    return tie.path.some((step) => step === reference || this.tiesOf(step).some((it) => this.#repeats(it, reference)));
  }

  #tie(table: TableSpec): void {
    const primary = this.primaries.of(table);
    const others = outwardReferences(table).filter((it) => it !== primary && standsAlone(it));
    const depthOf = ({ parent }: ReferenceSpec): number => this.primaries.chainOf(parent).length;
    // A required reference can copy from a deeper one. An optional one may be NULL, and so should lead none.
    const order = [
      ...(primary ? [primary] : []),
      ...others.filter(isRequired).sort((a, b) => depthOf(b) - depthOf(a)),
      ...others.filter((it) => !isRequired(it)).sort((a, b) => depthOf(a) - depthOf(b)),
    ];
    this.#order.set(table, order);
    if (table.settings.ownedBy?.length === 0 || table.standsApart) return;
    const bases: ReferenceSpec[] = [];
    for (const reference of order.filter(mayFollowOwners)) {
      const isFree = reference === primary || hasStatedSpread(reference);
      const ties = isFree ? [] : tiesOf(reference, bases, this.primaries).filter((it) => !this.#repeats(it, reference));
      this.#ties.set(reference, ties);
      for (const tie of ties) if (tie.kind === 'owner') this.#note(reference, tie.path, tie.targetPath);
      const [tie] = ties;
      const isPlaced =
        !tie || (tie.kind === 'owner' && tie.path.length > 0 && tie.targetPath.length > 0 && !tie.member);
      const isFilled = reference === primary || isRequired(reference) || namesOwner(reference);
      if (isPlaced && isFilled && !reference.columns[0]!.settings.when) bases.push(reference);
    }
  }

  #note(reference: ReferenceSpec, path: readonly ReferenceSpec[], targetPath: readonly ReferenceSpec[]): void {
    for (const step of [reference, ...path, ...targetPath]) this.#onPaths.add(step);
    for (const step of [...path.slice(1), ...targetPath]) this.#grouped.add(tableOf(step));
    for (const step of targetPath) this.#covering.add(step);
  }
}

import { floorMulDiv } from '../../../math/division.ts';
import type { Permutation } from '../../../math/permutation.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import { Problems } from '../../config/config-error.ts';
import { derive } from '../../layout/derived-columns.ts';
import type { Assembly, LayoutContext } from '../../layout/layout.ts';
import { blanked, statedNulls } from '../../layout/nulls.ts';
import { cellReaderOf } from '../../layout/related-cells.ts';
import { identityOf } from '../../spec/resolve-columns.ts';
import { type ColumnSpec, keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { isTimeKind } from '../../vocabulary/kind-names.ts';
import { linkOf } from '../ownership/owned-references.ts';
import type { Ownership } from '../ownership/ownership.ts';
import { standsAlone } from '../ownership/primary-parents.ts';
import { isLarge, type LateOrders } from '../tables/late-orders.ts';
import { outwardReferences } from '../tables/roles.ts';
import { birthOf } from './births.ts';
import { Elders } from './elders.ts';
import { type Births, interleave } from './interleaved.ts';
import { isCounting, movableKeyOf, reorderKey } from './key-order.ts';
import { ageOrderOf, alignLargeTable, rowsByAge } from './large-tables.ts';
import { delayAfter, paceOf } from './pace.ts';
import { Periods } from './periods.ts';
import { cellAt, nowOf, secondsIn, UNDATED } from './seconds.ts';

/** In a large table, a row follows its parent by this many seconds. */
const USUAL_DELAY = 2400;

/** No hint, check or key asks for more than a date of its kind. */
function isFreeBirth(birth: ColumnSpec): boolean {
  const { settings, limits, prefersValues } = birth;
  const asksMore = settings.distribution ?? settings.uniqueValues ?? settings.baseColumn ?? settings.step;
  const isBounded =
    limits.least ??
    limits.apartFrom ??
    limits.without ??
    (Number(limits.greatest?.value) < Number(birth.table.now) || undefined);
  const isTarget = prefersValues && !birth.nullable;
  return (
    isTimeKind(settings.valuesKind) &&
    !birth.derivation &&
    !asksMore &&
    !isBounded &&
    !isTarget &&
    keysOf(birth).length === 0
  );
}

/** Its cells are stated by the number of their row. */
function goesByRow(column: ColumnSpec): boolean {
  const { mode, generate, sourceFactory, valuesFrom, llm, shuffleQuality } = column.settings;
  return (
    mode === 'fixed' || Boolean(generate ?? sourceFactory ?? valuesFrom ?? llm ?? shuffleQuality ?? identityOf(column))
  );
}

const pinnedIn = ({ settings }: TableSpec): number => settings.rows?.length ?? 0;

/** One history for all tables: each row comes to be after its parents, and keys that count rise with time. */
export class History {
  readonly #tables: readonly TableSpec[];
  readonly #ownership: Ownership;
  readonly #orders: LateOrders;
  readonly #timed = new Set<TableSpec>();
  readonly #births = new Map<TableSpec, Births>();
  readonly #amongSiblings = new WeakMap<object, readonly ReferenceSpec[]>();
  #reordered = new WeakMap<object, Permutation>();
  #plan: { readonly elders: Elders; readonly periods: Periods } | undefined;

  constructor(tables: readonly TableSpec[], ownership: Ownership, orders: LateOrders) {
    [this.#tables, this.#ownership, this.#orders] = [tables, ownership, orders];
    for (const table of tables) {
      const birth = birthOf(table);
      if (!birth || !isFreeBirth(birth)) continue;
      this.#timed.add(table);
      birth.unguessed ??= birth.settings;
      birth.settings = { ...birth.settings, valuesKind: undefined };
      const source = "a date after those of the row's parents";
      const reason = 'it tells when the row came to be; give it a valuesRange for other dates';
      derive(birth, { source, inputs: [], addTo: (context, column) => this.#addBirth(context, column) }, reason);
    }
  }

  /** Settles in which order the table's keys stand. */
  orderKeys(context: LayoutContext): void {
    const { table, size } = context;
    if (isLarge(table)) alignLargeTable(context, this.#ownership, this.#timed.has(table));
    else if (this.#mayReorder(table)) {
      const rows = this.#orders.late(size, (assembly) => this.birthsOf(table, assembly)!.rows);
      // A table that has given up its ties lays these out as forests.
      const siblings = this.#ownership.siblingReferencesOf(table).filter((it) => !context.trees.has(it));
      this.#amongSiblings.set(context, siblings);
      reorderKey(context, movableKeyOf(table)!, () => this.#reordered.set(context, rows) && rows);
    }
  }

  storedOrder(table: TableSpec, assembly: Assembly): Permutation | undefined {
    return this.#reordered.get(assembly.layoutOf(table)!);
  }

  /** Undefined for a table whose birth dates a hint gives, or that has none. */
  birthsOf(table: TableSpec, assembly: Assembly): Births | undefined {
    if (this.#timed.has(table) && !this.#births.has(table))
      this.#births.set(table, isLarge(table) ? this.#drawn(table, assembly) : this.#interleaved(table, assembly));
    return this.#births.get(table);
  }

  #mayReorder(table: TableSpec): boolean {
    const key = this.#timed.has(table) && pinnedIn(table) === 0 ? movableKeyOf(table) : undefined;
    if (!key || !isCounting(key) || table.columns.some((column) => column !== key && goesByRow(column))) return false;
    // A tree stands in the order of the key, and the other parents in a unique key with it are placed over the tree.
    const isInTree = (column: ColumnSpec): boolean => column.sources[0]?.table === table;
    const isOutward = (column: ColumnSpec): boolean => column.sources.length > 0 && !isInTree(column);
    if (table.keys.some(({ columns }) => columns.some(isInTree) && columns.some(isOutward))) return false;
    // These parents are found by the row's own key, which then cannot follow them.
    const readsKey = (it: ReferenceSpec): boolean =>
      !standsAlone(it) ||
      this.#ownership.tiesOf(it).some((tie) => tie.kind === 'owner' && tie.member && tie.path.length === 0);
    return !outwardReferences(table).some(readsKey) && !this.#tables.some(({ searchesParents }) => searchesParents);
  }

  #addBirth({ size, planners }: LayoutContext, column: ColumnSpec): void {
    const { table, type } = column;
    const build = (assembly: Assembly): ColumnSource => {
      const births = (): Births => this.birthsOf(table, assembly)!;
      const rows = {
        filled: size,
        rowAt: (position: number) => births().rows.at(position),
        positionOf: (row: number) => births().rows.indexOf(row),
      };
      return monotonicSource(rows, (position) => cellAt(births().secondsAt(position), type, nowOf(table)), type);
    };
    const filled = size - (statedNulls(column, size) ?? 0);
    planners.set(column, () => blanked({ filled: size, distinct: false, build }, size, filled, column.seed));
  }

  #planIn(assembly: Assembly): { elders: Elders; periods: Periods } {
    if (this.#plan) return this.#plan;
    const elders = new Elders(this.#tables, this.#ownership);
    this.#plan = { elders, periods: new Periods(elders, assembly, (table) => this.#timed.has(table)) };
    return this.#plan;
  }

  /** A table with no birth date passes on that of its newest parent. Undefined if there is no date in or above it. */
  #secondsOf(table: TableSpec, assembly: Assembly): ((row: number) => number) | undefined {
    const birth = birthOf(table);
    if (!birth) return this.#newestParentIn(table, assembly);
    const source = assembly.sourceOf(birth);
    const births = this.birthsOf(table, assembly);
    if (!births || birth.type.kind === 'date') return (row) => secondsIn(source.at(row), birth.type);
    return (row) => births.secondsAt(births.rows.indexOf(row));
  }

  #parentSecondsOf(reference: ReferenceSpec, assembly: Assembly): ((row: number) => number) | undefined {
    const { parent } = reference;
    if (!assembly.layoutOf(parent)!.size) return undefined;
    const link = linkOf(reference, assembly);
    if (link) {
      const seconds = this.#secondsOf(parent, assembly);
      return seconds && ((row) => (link.parentOf(row) < 0 ? UNDATED : seconds(link.parentOf(row))));
    }
    const birth = birthOf(parent);
    const read = birth && new Problems().attempt(() => cellReaderOf({ column: birth, through: reference }, assembly));
    return read && ((row) => secondsIn(read(row), birth.type));
  }

  #newestParentIn(table: TableSpec, assembly: Assembly): ((row: number) => number) | undefined {
    const { elders } = this.#planIn(assembly);
    const parents = elders.of(table).flatMap((reference) => this.#parentSecondsOf(reference, assembly) ?? []);
    if (parents.length === 0) return undefined;
    return (row) => parents.reduce((newest, seconds) => Math.max(newest, seconds(row)), UNDATED);
  }

  #interleaved(table: TableSpec, assembly: Assembly): Births {
    const { size } = assembly.layoutOf(table)!;
    const newestParentOf = this.#newestParentIn(table, assembly);
    // A forest stands in the order of its keys, so where those follow time, its parents are older as it is.
    const isReordered = this.storedOrder(table, assembly) !== undefined;
    const trees = isReordered ? this.#amongSiblings.get(assembly.layoutOf(table)!)! : table.references;
    const tree = trees.flatMap((it) => (it.parent === table && linkOf(it, assembly)) || [])[0];
    return interleave({
      size,
      seed: birthOf(table)!.seed,
      pinned: pinnedIn(table),
      period: this.#planIn(assembly).periods.of(table),
      now: nowOf(table),
      pace: paceOf(table, size, newestParentOf !== undefined),
      delay: delayAfter(this.#ownership.primaries.of(table)),
      newestParentOf: newestParentOf ?? (() => UNDATED),
      parentOf: (row) => tree?.parentOf(row) ?? -1,
    });
  }

  #drawn(table: TableSpec, assembly: Assembly): Births {
    const layout = assembly.layoutOf(table)!;
    const { periods } = this.#planIn(assembly);
    const [start, end] = periods.of(table);
    const rows = rowsByAge(ageOrderOf(layout));
    const follows = periods.followedBy(table);
    if (follows) {
      const parents = this.birthsOf(follows.reference.parent, assembly)!;
      const delay = Math.min(USUAL_DELAY, delayAfter(follows.reference)!);
      const after = (parent: number): number => parent + Math.max(0, Math.min(delay, Math.floor((end - parent) / 2)));
      return { rows, secondsAt: (rank) => after(parents.secondsAt(follows.parentRankAt(rank))) };
    }
    const span = end - start;
    // Rows come about twice as fast at the end as at the start.
    const growing = (seconds: number): number => start + Math.floor(seconds * (1.3 - (0.3 * seconds) / span));
    return { rows, secondsAt: (rank) => Math.min(end, growing(floorMulDiv(rank + 1, span, layout.size))) };
  }
}

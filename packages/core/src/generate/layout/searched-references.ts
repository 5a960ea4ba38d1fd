import type { Value } from '../../model/data-type.ts';
import { type ConfigError, Problems, problemAt } from '../config/config-error.ts';
import { type Candidates, indexByCells, type PartialRow, searchParents } from '../keys/search-parents.ts';
import { conditionOf } from '../spec/literals.ts';
import { type ColumnSpec, keysOf, nameList, type ReferenceSpec, type TableSpec, targetOf } from '../spec/specs.ts';
import type { Assembly, LayoutContext } from './layout.ts';
import { blanked, statedNulls } from './nulls.ts';
import { targetSource } from './target-source.ts';

/** A search reads this many rows of a parent at most, and keeps this many of its own. */
const MOST_ROWS = 100_000;

const isRequired = ({ columns }: ReferenceSpec): boolean => columns.every(({ nullable }) => !nullable);

function leadsBack({ parent, columns }: ReferenceSpec): boolean {
  const reached = new Set([parent]);
  for (const table of reached) for (const reference of table.references) reached.add(reference.parent);
  return reached.has(columns[0]!.table);
}

function unmet(reference: ReferenceSpec): ConfigError {
  const { columns, parent, place } = reference;
  columns[0]!.table.failedOverlaps.add(reference);
  return problemAt(
    place,
    `${nameList(columns)} finds too few rows of ${parent.label} that agree with its other references. Give them the same values.`,
  );
}

/**
 * References that overlap in a way that no construction serves. Their cells are found by reading the parents, and are
 * kept, so the table is of a bounded size and these columns are scanned.
 */
export class SearchedReferences {
  readonly references: readonly ReferenceSpec[];
  /** The most rows that the table can have. */
  readonly size: number;
  readonly #table: TableSpec;
  readonly #layoutOf: LayoutContext['layoutOf'];
  /** Those that are searched together. The others lead back to this table, and take what agrees with these. */
  readonly #leading: readonly ReferenceSpec[];
  readonly #unique: readonly (readonly ColumnSpec[])[];
  readonly #firstSearch: readonly PartialRow[];

  constructor(table: TableSpec, layoutOf: LayoutContext['layoutOf'], parents: Assembly) {
    this.#table = table;
    this.#layoutOf = layoutOf;
    const live = table.references.filter(({ columns }) => !columns.some(({ settings }) => settings.ignore));
    this.references = live.filter((reference) => reference.columns.some((column) => isShared(column, reference, live)));
    this.#leading = this.references
      .filter((reference) => reference.parent !== table && (isRequired(reference) || !leadsBack(reference)))
      .sort((a, b) => Number(isRequired(b)) - Number(isRequired(a)) || b.columns.length - a.columns.length);
    const searched = new Set(this.#leading.flatMap(({ columns }) => columns));
    this.#unique = table.keys.map(({ columns }) => columns).filter((key) => key.every((one) => searched.has(one)));
    const wanted = Math.min(table.size, MOST_ROWS);
    this.#firstSearch = this.#search(parents, wanted);
    this.size = this.#leading.length > 0 ? this.#firstSearch.length : wanted;
    const isShaped = this.references.some(({ columns }) => columns.some(({ own }) => own.distribution));
    const isTooFew = this.size < (table.firm ? table.size : Math.min(1, wanted));
    if (isShaped || isTooFew) throw unmet(this.references[0]!);
  }

  addTo(context: LayoutContext): void {
    const { size } = context;
    let rows: readonly PartialRow[] | undefined;
    // In a cycle, the parents may have been laid out again since the first search.
    const found = (assembly: Assembly): readonly PartialRow[] => {
      rows ??= this.#search(assembly, size);
      if (rows.length < size) throw unmet(this.#leading[0]!);
      return rows;
    };
    for (const column of new Set(this.#leading.flatMap(({ columns }) => columns))) {
      const filled = this.#firstSearch.slice(0, size).filter((row) => row.get(column) !== null).length;
      addColumn(context, column, filled, (assembly) => found(assembly).map((row) => row.get(column) as Value));
    }
    context.proofs.push((columns) => this.#unique.some((key) => key.every((column) => columns.includes(column))));
    for (const reference of this.references)
      if (!this.#leading.includes(reference)) this.#addFollower(context, reference);
  }

  #search(assembly: Assembly, size: number): PartialRow[] {
    if (size === 0 || this.#leading.length === 0) return [];
    return searchParents(
      this.#leading.map((reference) => this.#candidates(reference, assembly)),
      this.#unique,
      size,
    );
  }

  /** Reading the parents fails if their keys come from this table in turn. */
  #candidates(reference: ReferenceSpec, assembly: Assembly): Candidates {
    const keys = new Problems().attempt(() => this.#keysOf(reference, assembly));
    if (keys) return { reference, keys };
    throw unmet(reference);
  }

  #keysOf(reference: ReferenceSpec, assembly: Assembly): Candidates['keys'] | undefined {
    const { parent, columns, where } = reference;
    const size = this.#layoutOf(parent)?.size;
    if (!size) return size === 0 ? [] : undefined;
    const sources = columns.map((column) => targetSource(column, targetOf(reference, column), assembly, size));
    const condition = where && conditionOf(parent, where);
    const isEligible = (row: number): boolean =>
      !condition || condition.values.includes(assembly.sourceOf(condition.column).at(row)!);
    const rows = Array.from({ length: Math.min(size, MOST_ROWS) }, (_, row) => row).filter(isEligible);
    const keys = rows.map((row) => sources.map((source) => source.at(row)));
    return keys.filter((key) => !key.includes(null));
  }

  /** Rows that agree in the shared columns take the parents there in turn. In its own table, a row takes an earlier one. */
  #addFollower(context: LayoutContext, reference: ReferenceSpec): void {
    const { size } = context;
    const { columns } = reference;
    const shared = columns.filter((column) => isShared(column, reference, this.references));
    const own = columns.filter((column) => !shared.includes(column));
    const isOptional = own.some(({ nullable }) => nullable);
    const isUnique = own.some((column) => keysOf(column).length > 0);
    const isTree = reference.parent === this.#table && shared.every((column) => targetOf(reference, column) === column);
    let keys: (readonly Value[])[] | undefined;
    const find = (assembly: Assembly): (readonly Value[])[] => {
      const all = this.#candidates(reference, assembly).keys;
      const agreeing = indexByCells(all, (key) => shared.map((column) => key[columns.indexOf(column)]!));
      const turns = new Map<object, number>();
      return Array.from({ length: size }, (_, row) => {
        const cells = shared.map((column) => assembly.sourceOf(column).at(row));
        const group = agreeing(cells);
        const turn = turns.get(group) ?? 0;
        turns.set(group, turn + 1);
        const earlier = isOptional
          ? Math.floor((turn - 1) / (isUnique ? 1 : 3))
          : isUnique
            ? turn
            : Math.floor(turn / 3);
        const key = group[isTree ? earlier : isUnique ? turn : turn % group.length];
        const blank = columns.map((column, at) => (column.nullable ? null : all[0]?.[at]));
        if (
          !key &&
          !((isOptional || cells.includes(null)) && own.every((column) => blank[columns.indexOf(column)] !== undefined))
        )
          throw unmet(reference);
        return key ?? (blank as Value[]);
      });
    };
    const keysIn = (assembly: Assembly): (readonly Value[])[] => (keys ??= find(assembly));
    for (const column of own) {
      const at = columns.indexOf(column);
      addColumn(context, column, column.nullable ? 0 : size, (assembly) =>
        keysIn(assembly).map((key) => key[at] as Value),
      );
    }
    if (own.length === 0) context.finalChecks.push(keysIn);
    else context.proofs.push((key) => isUnique && columns.every((column) => key.includes(column)));
  }
}

function isShared(column: ColumnSpec, reference: ReferenceSpec, all: readonly ReferenceSpec[]): boolean {
  const isInOther = all.some((other) => other !== reference && other.columns.includes(column));
  return isInOther || !column.sources.includes(targetOf(reference, column));
}

function addColumn(
  context: LayoutContext,
  column: ColumnSpec,
  filled: number,
  cellsOf: (assembly: Assembly) => Value[],
): void {
  const { size } = context;
  const build = (assembly: Assembly): { at(row: number): Value } => {
    const cells = cellsOf(assembly);
    return { at: (row) => cells[row] as Value };
  };
  const kept = size - (statedNulls(column, size) ?? 0);
  context.planners.set(column, () => blanked({ filled, distinct: false, build }, size, kept, column.seed));
}

import type { ColumnSource } from '../../../model/column-source.ts';
import type { Datum, Value } from '../../../model/data-type.ts';
import { problemAt } from '../../config/config-error.ts';
import type { Assembly, Reviser } from '../../layout/layout.ts';
import { dependenciesOf } from '../../spec/dependencies.ts';
import { type ColumnSpec, keysOf, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { type Cells, cellAs, firstHolding, isSameCell } from './cells.ts';
import { withCellsReplaced, withValuesReplaced } from './overlaid-source.ts';

/** The cells that take the place of computed ones, by the rows as they are laid out. */
export class CellOverlay {
  readonly #cells = new Map<ColumnSpec, Map<number, Value>>();
  readonly #rows = new Map<TableSpec, Set<number>>();
  /** Counts the changes. */
  version = 0;

  set(row: number, cells: Cells): void {
    for (const [column, cell] of cells) {
      this.#cells.set(column, (this.#cells.get(column) ?? new Map()).set(row, cell));
      this.#rows.set(column.table, (this.#rows.get(column.table) ?? new Set<number>()).add(row));
      this.version++;
    }
  }

  /** Sets those cells that `shown` does not have already. */
  correct(row: number, cells: Cells, shown: Assembly): void {
    this.set(row, new Map([...cells].filter(([it, cell]) => !isSameCell(it, shown.sourceOf(it).at(row), cell))));
  }

  /** A copy, which later changes leave alone. */
  cellsOf(column: ColumnSpec): Map<number, Value> {
    return new Map(this.#cells.get(column));
  }

  has(column: ColumnSpec, row?: number): boolean {
    return row === undefined ? this.#cells.has(column) : this.#cells.get(column)?.has(row) === true;
  }

  rowsOf(table: TableSpec): number[] {
    return [...(this.#rows.get(table) ?? [])];
  }

  get tables(): TableSpec[] {
    return [...this.#rows.keys()];
  }
}

/** Where a column may differ from what was laid out: nowhere, in the overlay's rows, or anywhere. */
type Spread = 'nowhere' | 'own rows' | 'anywhere';

function isDistinct(column: ColumnSpec, { layoutOf }: Assembly): boolean {
  return keysOf(column).some(({ columns }) => columns.length === 1) || layoutOf(column.table)!.plan(column).distinct;
}

/** A cell that is read from another row also depends on the references that lead there. */
function inputsOf(column: ColumnSpec, overlay: CellOverlay): ColumnSpec[] {
  const { table, settings } = column;
  const inputs = [...dependenciesOf(column), ...(settings.treeRole ? (table.keys[0]?.columns ?? []) : [])];
  const others = inputs.map((input) => input.table).filter((other) => other !== table || refersToItself(table));
  const paths = others.length === 0 ? [] : [...new Set([table, ...others])].flatMap(({ references }) => references);
  return [...inputs, ...paths.flatMap(({ columns }) => columns).filter((it) => it !== column && overlay.has(it))];
}

const refersToItself = (table: TableSpec): boolean => table.references.some(({ parent }) => parent === table);

const runsCode = ({ settings }: ColumnSpec): boolean => [settings, ...(settings.when ?? [])].some((it) => it.generate);

/**
 * Lays the overlay over the columns of `laidOut`, and has the others follow it. A reference keeps its parent, and shows
 * that row's new key. A computed column is built again from the new cells.
 */
export function reviserOf(overlay: CellOverlay, laidOut: Assembly): Reviser {
  const spreads = new Map<ColumnSpec, Spread>();
  const sizeOf = ({ table }: ColumnSpec): number => laidOut.layoutOf(table)!.size;

  function spreadOfInputs(column: ColumnSpec): Spread {
    const target = sourceColumnOf(column);
    if (target) return spreadOf(target) === 'nowhere' ? 'nowhere' : 'anywhere';
    if (column.derivation?.readsSiblings && overlay.rowsOf(column.table).length > 0) return 'anywhere';
    const changed = inputsOf(column, overlay).filter((input) => spreadOf(input) !== 'nowhere');
    if (runsCode(column) || changed.some((it) => it.table !== column.table || spreadOf(it) === 'anywhere'))
      return 'anywhere';
    return changed.length === 0 ? 'nowhere' : 'own rows';
  }

  function spreadOf(column: ColumnSpec): Spread {
    if (!spreads.has(column)) {
      spreads.set(column, overlay.has(column) ? 'own rows' : 'nowhere');
      const spread = spreadOfInputs(column);
      if (spread !== 'nowhere') spreads.set(column, spread);
    }
    return spreads.get(column)!;
  }

  /** From the keys that a reference held to those that it holds now. */
  function newKeysOf(column: ColumnSpec, assembly: Assembly): Map<Datum, Datum> {
    const target = sourceColumnOf(column);
    if (!target || spreadOf(target) === 'nowhere') return new Map();
    const keys = newKeysOf(target, assembly);
    const isAlone = column.table.references.every(({ columns }) => columns.length === 1 || !columns.includes(column));
    for (const row of overlay.rowsOf(target.table)) {
      const [old, cell] = [laidOut.sourceOf(target).at(row), assembly.sourceOf(target).at(row)];
      if (old === null || cell === (keys.get(old) ?? old)) continue;
      const isGone = (): boolean => isAlone && firstHolding(new Map([[target, old]]), assembly) === undefined;
      if (!isDistinct(target, laidOut) && !isGone()) continue;
      if (cell !== null && cellAs(cell, target, column) !== null) keys.set(old, cell);
      else if (firstHolding(new Map([[column, cellAs(old, target, column)]]), laidOut) !== undefined) {
        const cause = `${column.label} refers to ${target.label}, and cannot hold the value that a pinned row has there`;
        throw problemAt(target.table.settings.place, `${cause}. Give that row another.`);
      }
    }
    return new Map([...keys].map((pair) => pair.map((key) => cellAs(key, target, column)) as [Datum, Datum]));
  }

  /** An inferred column may count on the order and form of its inputs, so only its cells in the overlay's rows follow. */
  function followerOf(column: ColumnSpec, built: ColumnSource, assembly: Assembly): ColumnSource {
    if (column.derivation?.readsSiblings) return built;
    const isLocal = spreadOfInputs(column) === 'own rows' && !refersToItself(column.table);
    if (!(column.follows ?? column.derivation) || !(column.follows || built.order || isLocal)) return built;
    const inputs = inputsOf(column, overlay).filter(({ table }) => table === column.table);
    const differsIn = (row: number): boolean =>
      inputs.some((input) => laidOut.sourceOf(input).at(row) !== assembly.sourceOf(input).at(row));
    const rows = overlay.rowsOf(column.table).filter(differsIn);
    const cells = new Map(rows.map((row) => [row, built.at(row)]));
    return withCellsReplaced(laidOut.sourceOf(column), sizeOf(column), cells, column.type);
  }

  function followed(column: ColumnSpec, build: () => ColumnSource, assembly: Assembly): ColumnSource {
    if (spreadOfInputs(column) === 'nowhere') return laidOut.sourceOf(column);
    if (!sourceColumnOf(column)) return followerOf(column, build(), assembly);
    return withValuesReplaced(laidOut.sourceOf(column), sizeOf(column), newKeysOf(column, assembly), column.type);
  }

  return (column, build, assembly) =>
    withCellsReplaced(followed(column, build, assembly), sizeOf(column), overlay.cellsOf(column), column.type);
}

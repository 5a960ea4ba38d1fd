import type { Matches } from '../../../model/column-source.ts';
import type { Datum } from '../../../model/data-type.ts';
import { isDated } from '../../../types/classes.ts';
import { matchesBetween } from '../../columns/matches.ts';
import type { Assembly } from '../../layout/layout.ts';
import { dependenciesOf } from '../../spec/dependencies.ts';
import { columnNamed } from '../../spec/names.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { DAY, timeEncodingOf } from '../derived/time-encodings.ts';
import { isSameCell, keyOfParent, lookUp, parentOf } from './cells.ts';
import { type OrdinaryCell, ordinaryCellsOf } from './ordinary-state.ts';
import type { PinnedLink } from './parents.ts';
import type { PinnedRow } from './read-rows.ts';

/** How many rows are tried from each lookup. */
const TRIES = 24;
/** A table's first pinned rows, such as a demo's accounts, also look for a place that has children. */
const WITH_CHILDREN = 8;
/** How many levels of pinned parents have a say in the place of their child. */
const LOOKAHEAD = 3;
const WORTH = { subtype: 10_000, parent: 1000, cell: 100, filled: 40, near: 30, ordinary: 4, children: 2 };

/** What makes one of a table's rows a better place than another. */
interface TableTraits {
  /** Other cells, in this table or in those that refer to it, were laid out by these. */
  readonly subtypes: ReadonlySet<ColumnSpec | undefined>;
  /** Other cells follow these, or must differ in them. */
  readonly telling: ReadonlySet<ColumnSpec>;
  readonly ordinary: readonly OrdinaryCell[];
  readonly referrers: readonly ReferenceSpec[];
  readonly taken: Set<number>;
}

function traitsOf(table: TableSpec, tables: readonly TableSpec[]): TableTraits {
  const referrers = tables.flatMap(({ references }) => references.filter(({ parent }) => parent === table));
  const conditions = [...referrers.map(({ where }) => where), ...table.columns.flatMap((it) => it.settings.when ?? [])];
  const ordinary = ordinaryCellsOf(table);
  const inputs = [...tables.filter((it) => referrers.some(({ columns }) => columns[0]!.table === it)), table].flatMap(
    ({ columns }) => columns.flatMap(dependenciesOf),
  );
  return {
    subtypes: new Set(conditions.map((it) => (it?.column === undefined ? undefined : columnNamed(table, it.column)))),
    telling: new Set([
      ...inputs,
      ...table.columns.filter(({ isInferred }) => isInferred),
      ...ordinary.map(({ column }) => column),
      ...[...table.keys, ...table.references].flatMap(({ columns }) => columns),
    ]),
    ordinary,
    referrers,
    taken: new Set(),
  };
}

/** The rows whose date is next to a pinned one. Their status and their other dates suit it best. */
function rowsNear(column: ColumnSpec, date: Datum, { sourceOf }: Assembly): Matches | undefined {
  const { order } = sourceOf(column);
  if (!order) return undefined;
  const start = Math.max(0, order.lowerBound(date) - TRIES / 2);
  return matchesBetween((position) => order.rowAt(position), start, Math.min(order.filled, start + TRIES));
}

/** From 0 to 1, for a date. It is 0 on the other side of `now`, and lower for a later date than for an earlier one. */
function nearness(column: ColumnSpec, pinned: Datum, cell: Datum): number {
  if (!isDated(column.type)) return 0;
  const { instantOf } = timeEncodingOf(column)!;
  const [wanted, found, now] = [instantOf(pinned), instantOf(cell), Number(column.table.now)];
  return wanted > now === found > now
    ? (found > wanted ? 0.5 : 1) / (1 + Math.abs(wanted - found) / (365 * DAY)) || 0
    : 0;
}

/**
 * Gives each pinned row the place of the laid-out row that is most like it, so that few cells have to be overlaid, and
 * what the layout ensures still holds. A pinned parent takes the place of the parent that its child's place has.
 * The cost follows the count of pinned rows, and not the tables' sizes.
 */
class Seating {
  readonly places = new Map<PinnedRow, number>();
  readonly #traits = new Map<TableSpec, TableTraits>();
  readonly #links: ReadonlyMap<PinnedRow, readonly PinnedLink[]>;
  readonly #tables: readonly TableSpec[];
  readonly #laidOut: Assembly;

  constructor(links: ReadonlyMap<PinnedRow, readonly PinnedLink[]>, tables: readonly TableSpec[], laidOut: Assembly) {
    [this.#links, this.#tables, this.#laidOut] = [links, tables, laidOut];
  }

  seat(row: PinnedRow): void {
    if (this.places.has(row)) return;
    let best = { place: -1, score: -Infinity };
    for (const place of this.#candidates(row)) {
      const score = this.#score(row, place, [row]);
      if (score > best.score) best = { place, score };
    }
    this.#take(row, best.place);
  }

  #traitsOf(table: TableSpec): TableTraits {
    if (!this.#traits.has(table)) this.#traits.set(table, traitsOf(table, this.#tables));
    return this.#traits.get(table)!;
  }

  #placeOf({ parent }: PinnedLink): number | undefined {
    return typeof parent === 'number' ? parent : this.places.get(parent);
  }

  /** The first free rows, which are the oldest, and then those that share a parent or a cell with it. */
  #candidates(row: PinnedRow): Set<number> {
    const laidOut = this.#laidOut;
    const { taken, telling, subtypes } = this.#traitsOf(row.table);
    const { size } = laidOut.layoutOf(row.table)!;
    const candidates = new Set<number>(taken.has(row.index) ? [] : [row.index]);
    for (let place = 0; place < size && candidates.size < TRIES; place++) if (!taken.has(place)) candidates.add(place);
    const lookups: (Matches | undefined)[] = this.#links.get(row)!.map((link) => {
      const parent = this.#placeOf(link);
      return parent === undefined ? undefined : lookUp(keyOfParent(link.reference, parent, laidOut), laidOut);
    });
    for (const [column, cell] of row.cells) {
      if (!telling.has(column) && !subtypes.has(column)) continue;
      lookups.push(lookUp(new Map([[column, cell]]), laidOut));
      // Where few rows have a value, or few lack one, the ends of the order hold them.
      const order = column.nullable ? laidOut.sourceOf(column).order : undefined;
      if (order) lookups.push({ estimate: 1, rows: [order.rowAt(cell === null ? size - 1 : 0)] });
      if (cell !== null && isDated(column.type)) lookups.push(rowsNear(column, cell, laidOut));
    }
    for (const found of lookups) {
      let count = 0;
      for (const place of found?.rows ?? []) {
        if (!taken.has(place)) candidates.add(place);
        if (!taken.has(place) && ++count === TRIES) break;
      }
    }
    return candidates;
  }

  #score(row: PinnedRow, place: number, path: readonly PinnedRow[]): number {
    const laidOut = this.#laidOut;
    const { subtypes, telling, ordinary, referrers } = this.#traitsOf(row.table);
    const cellAt = (column: ColumnSpec) => laidOut.sourceOf(column).at(place);
    let score = 0;
    for (const [column, cell] of row.cells) {
      if (!telling.has(column) && !subtypes.has(column)) continue;
      if (isSameCell(column, cellAt(column), cell)) score += subtypes.has(column) ? WORTH.subtype : WORTH.cell;
      else if (cell !== null && cellAt(column) !== null)
        score += WORTH.filled + WORTH.near * nearness(column, cell, cellAt(column)!);
    }
    for (const { column, holds } of ordinary)
      if (!row.cells.has(column) && holds(cellAt(column))) score += WORTH.ordinary;
    for (const link of this.#links.get(row)!) score += this.#scoreOfLink(link, place, path);
    if (row.index >= WITH_CHILDREN) return score;
    const hasChild = (it: ReferenceSpec): boolean =>
      (lookUp(keyOfParent(it, place, laidOut), laidOut)?.estimate ?? 0) > 0;
    return score + (WORTH.children * referrers.filter(hasChild).length) / (referrers.length || 1);
  }

  #scoreOfLink(link: PinnedLink, place: number, path: readonly PinnedRow[]): number {
    const { reference, parent } = link;
    const actual = parentOf(reference, place, this.#laidOut);
    if (actual === undefined) return 0;
    if (typeof parent === 'number' || this.places.has(parent)) return actual === this.#placeOf(link) ? WORTH.parent : 0;
    if (this.#traitsOf(parent.table).taken.has(actual) || path.includes(parent)) return 0;
    return WORTH.parent + (path.length > LOOKAHEAD ? 0 : this.#score(parent, actual, [...path, parent]));
  }

  #take(row: PinnedRow, place: number): void {
    this.places.set(row, place);
    this.#traitsOf(row.table).taken.add(place);
    for (const { reference, parent } of this.#links.get(row)!) {
      if (typeof parent === 'number' || this.places.has(parent)) continue;
      const actual = parentOf(reference, place, this.#laidOut);
      if (actual !== undefined && !this.#traitsOf(parent.table).taken.has(actual)) this.#take(parent, actual);
    }
  }

  /** A computed row that a pinned one refers to stays a computed row, while the table has room for both. */
  reserve(table: TableSpec, place: number): void {
    const { taken } = this.#traitsOf(table);
    if (taken.size + (table.settings.rows?.length ?? 0) < this.#laidOut.layoutOf(table)!.size) taken.add(place);
  }
}

/** The laid-out row whose place each pinned row takes. `links` has every pinned row, and parents come first. */
export function placesOf(
  links: ReadonlyMap<PinnedRow, readonly PinnedLink[]>,
  tables: readonly TableSpec[],
  laidOut: Assembly,
): Map<PinnedRow, number> {
  const seating = new Seating(links, tables, laidOut);
  for (const { reference, parent } of [...links.values()].flat())
    if (typeof parent === 'number' && reference.parent.settings.rows) seating.reserve(reference.parent, parent);
  const rows = [...links.keys()];
  for (const table of [...new Set(rows.map((row) => row.table))].reverse())
    for (const row of rows) if (row.table === table) seating.seat(row);
  return seating.places;
}

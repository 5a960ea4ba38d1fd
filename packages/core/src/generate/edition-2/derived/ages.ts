import { hash, randomStream, seedOf } from '../../../math/hash.ts';
import { identity, isIdentity } from '../../../math/permutation.ts';
import { shuffle } from '../../../math/shuffle.ts';
import { declareAgeRuns } from '../../../model/age-runs.ts';
import type { ColumnOrder } from '../../../model/column-source.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { sourceColumnOf } from '../../spec/specs.ts';
import { birthOf } from '../history/births.ts';
import { ageOrderOf, rowsByAge } from '../history/large-tables.ts';
import { isLarge } from '../tables/late-orders.ts';
import { isRequired, outwardReferences } from '../tables/roles.ts';
import { SMALL, statesNulls } from './derive-cells.ts';
import { joinColumnsOf, parentFinder } from './related-rows.ts';
import { oncePer } from './remembered.ts';
import { orderOver, type RowOrder, sortedOnDemand } from './row-orders.ts';
import { DAY, SECOND, timeEncodingOf } from './time-encodings.ts';

/** When each row of a table came to be, whether or not a column shows it. */
export interface Ages {
  readonly size: number;
  /** The oldest come first, if `isSorted`. */
  readonly rows: RowOrder;
  readonly isSorted: boolean;
  bornAt(row: number): number;
}

/** How far back the rows of a table with no birth column go. */
const UNDATED_SPAN = 365 * DAY;

/** The parents that the rows of a table with no birth column follow. A large table could not then be sorted. */
function datedParentsOf(table: TableSpec): ReferenceSpec[] {
  if (table.size > SMALL) return [];
  return outwardReferences(table).filter((reference) => isRequired(reference) && birthOf(reference.parent));
}

export function ageInputsOf(table: TableSpec): ColumnSpec[] {
  const birth = birthOf(table);
  return birth ? [birth] : datedParentsOf(table).flatMap((it) => [...joinColumnsOf(it), birthOf(it.parent)!]);
}

/** A row with no birth date counts as new, since NULLs stand last. */
function birthReader(birth: ColumnSpec, { sourceOf }: Assembly): (row: number) => number {
  const [source, encoding, now] = [sourceOf(birth), timeEncodingOf(birth)!, Number(birth.table.now)];
  return (row) => {
    const instant = encoding.instantOf(source.at(row));
    return Number.isNaN(instant) ? now : instant;
  };
}

/** The order of a large table's key, if the rows were created in that order. */
function keyOrderByAge(birth: ColumnSpec, { layoutOf, sourceOf }: Assembly): ColumnOrder | undefined {
  const { table } = birth;
  const [key, ...others] = table.keys[0]?.columns ?? [];
  if (
    !key ||
    others.length > 0 ||
    !isLarge(table) ||
    !birth.derivation ||
    statesNulls(birth) ||
    birth.settings.when ||
    sourceColumnOf(key) ||
    key.derivation
  )
    return undefined;
  const layout = layoutOf(table)!;
  const [byAge, byKey] = [rowsByAge(ageOrderOf(layout)), layout.plan(key).rows];
  return byKey && (byAge === byKey || (isIdentity(byAge) && isIdentity(byKey))) ? sourceOf(key).order : undefined;
}

function findAges(table: TableSpec, assembly: Assembly): Ages {
  const { size } = assembly.layoutOf(table)!;
  const [birth, now, seed] = [birthOf(table), Number(table.now), seedOf(...table.seedPath)];
  const mixed = orderOver(shuffle(size, hash(seed, 1)));
  const sorting = (bornAt: Ages['bornAt']): Ages =>
    table.size <= SMALL
      ? { size, bornAt, isSorted: true, rows: sortedOnDemand(orderOver(identity(size)), bornAt) }
      : { size, bornAt, isSorted: false, rows: mixed };
  const between = (first: number, share: number): number =>
    first + Math.floor((Math.max(0, now - first) * share) / SECOND) * SECOND;
  if (birth) {
    const [{ order }, bornAt] = [assembly.sourceOf(birth), birthReader(birth, assembly)];
    if (!order) return sorting(bornAt);
    const rows = { filled: size, rowAt: order.rowAt.bind(order), positionOf: order.positionOf.bind(order) };
    for (const each of assembly.pinned ? [] : [order, keyOrderByAge(birth, assembly)])
      if (each) declareAgeRuns(each, { ages: rows, ends: [size] });
    return { size, bornAt, rows, isSorted: true };
  }
  const parents = datedParentsOf(table).map((reference) => {
    const [parentOf, bornAt] = [parentFinder(reference, assembly), birthReader(birthOf(reference.parent)!, assembly)];
    return (row: number): number => bornAt(parentOf(row));
  });
  const first = now - UNDATED_SPAN;
  if (parents.length > 0)
    return sorting((row) => between(Math.max(first, ...parents.map((it) => it(row))), randomStream(seed, row)));
  const bornAt = (row: number): number => between(first, (mixed.positionOf(row) + randomStream(seed, row)) / size);
  return { size, bornAt, rows: mixed, isSorted: true };
}

const agesByTable = oncePer((table: TableSpec) => oncePer((assembly: Assembly) => findAges(table, assembly)));

export const agesOf = (table: TableSpec, assembly: Assembly): Ages => agesByTable(table)(assembly);

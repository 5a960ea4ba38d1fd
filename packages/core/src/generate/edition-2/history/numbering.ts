import type { Permutation } from '../../../math/permutation.ts';
import type { ColumnSource } from '../../../model/column-source.ts';
import { isInteger } from '../../../types/classes.ts';
import { lazyMatches, NO_MATCHES } from '../../columns/matches.ts';
import { indexOfRow, type Placement } from '../../columns/placement.ts';
import { largestInteger } from '../../fallback-values/numbers.ts';
import { isOpen } from '../../guess/adopt.ts';
import { wordsIn } from '../../guess/words.ts';
import { derive } from '../../layout/derived-columns.ts';
import type { Assembly, LayoutContext } from '../../layout/layout.ts';
import { statedNulls } from '../../layout/nulls.ts';
import { addPlainColumn } from '../../layout/plain-columns.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import { type ColumnSpec, keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { placedIn } from '../ownership/owned-references.ts';
import type { Ownership } from '../ownership/ownership.ts';
import { isLarge } from '../tables/late-orders.ts';
import { isOneToOne, isRequired } from '../tables/roles.ts';
import type { History } from './history.ts';

const PLACE =
  /^((sort|display|line|row|step) )?(position|order|index|sequence|seq|ordinal|sort|rank)( (no|num|number|index))?$|^(line|step) (no|num|number)$/;
const NUMBER = /(^| )(number|no|num|version|revision|iid|sequence|seq|serial|attempt)( id)?$/;

/** In larger families, a sortable column is worth more than numbers that start anew. */
const MOST_SIBLINGS = 10_000;

function numberedWithin(column: ColumnSpec, ownership: Ownership): ReferenceSpec | undefined {
  const { table, limits, settings } = column;
  const isAsked =
    limits.greatest ??
    limits.without ??
    limits.apartFrom ??
    settings.when ??
    settings.uniqueValues ??
    settings.distribution;
  if (!isInteger(column.type) || !isOpen(column) || isAsked || settings.after || settings.baseColumn) return undefined;
  if (Number(limits.least?.value ?? 0) + Number(limits.least?.isStrict ?? 0) > 1 || statedNulls(column, table.size))
    return undefined;
  const [name, keys] = [wordsIn(column.name).join(' '), keysOf(column)];
  if (!PLACE.test(name) && !(keys.length > 0 && NUMBER.test(name))) return undefined;
  const isInKeys = ({ columns }: ReferenceSpec): boolean => keys.every((key) => key.columns.includes(columns[0]!));
  const candidates = keys.length > 0 ? ownership.referencesOf(table) : [ownership.primaries.of(table) ?? []].flat();
  return candidates.find((it) => isInKeys(it) && !isOneToOne(it) && (isRequired(it) || it.columns[0]!.prefersValues));
}

/** By the rows' positions, in O(1). A lookup reads each parent once. */
function byPosition({ rows, distribution }: Placement, first: number): ColumnSource {
  const startOf = (position: number): number =>
    position < distribution.size ? distribution.countBelow(distribution.indexAt(position)) : distribution.size;
  return {
    at: (row) => first + (rows.indexOf(row) - startOf(rows.indexOf(row))),
    find(value) {
      const offset = Number(value) - first;
      if (!Number.isInteger(offset) || offset < 0) return NO_MATCHES;
      const parents = distribution.size > 0 ? distribution.indexAt(distribution.size - 1) + 1 : 0;
      return lazyMatches(Math.min(parents, rows.size), function* () {
        for (let start = 0; start < rows.size; ) {
          const end = start < distribution.size ? distribution.countBelow(distribution.indexAt(start) + 1) : rows.size;
          if (start + offset < end) yield rows.at(start + offset);
          start = end;
        }
      });
    },
  };
}

/** By the rows' ages, in one pass at the first use. */
function byAge(placement: Placement, first: number, ages: () => Permutation | undefined): ColumnSource {
  const { size } = placement.rows;
  let numbers: Uint32Array | undefined;
  function count(): Uint32Array {
    const [all, order, last] = [new Uint32Array(size), ages(), new Map<number, number>()];
    for (let rank = 0; rank < size; rank++) {
      const row = order?.at(rank) ?? rank;
      const parent = indexOfRow(placement, row);
      all[row] = (last.get(parent) ?? first - 1) + 1;
      last.set(parent, all[row]!);
    }
    return all;
  }
  return {
    at(row) {
      numbers ??= count();
      return numbers[row]!;
    },
  };
}

function addNumbers(context: LayoutContext, column: ColumnSpec, reference: ReferenceSpec, history: History): void {
  const { table, size } = context;
  const placed = placedIn(context, reference);
  const isCrowded = isLarge(table) && placed && size > MOST_SIBLINGS * placed.parents.count;
  if (!placed || isCrowded || placed.placement().most >= largestInteger(column.valueType)) {
    addPlainColumn(context, column);
    return;
  }
  const first = defaultOf(column) === 0 && !column.limits.least && PLACE.test(wordsIn(column.name).join(' ')) ? 0 : 1;
  const build = (assembly: Assembly): ColumnSource =>
    isLarge(table)
      ? byPosition(placed.placement(), first)
      : byAge(placed.placement(), first, () => history.birthsOf(table, assembly)?.rows);
  context.proofs.push((key) => key.includes(column) && key.includes(reference.columns[0]!));
  context.planners.set(column, () => ({ filled: size, distinct: false, build }));
}

/** Makes an issue's number and a line's position start anew under each parent. */
export function numberWithinParents(tables: readonly TableSpec[], ownership: Ownership, history: History): void {
  for (const column of tables.flatMap(({ columns }) => columns)) {
    const reference = numberedWithin(column, ownership);
    if (!reference || column.prefersValues) continue;
    derive(
      column,
      {
        source: `a count within each ${reference.parent.label}`,
        inputs: [],
        addTo: (context, own) => addNumbers(context, own, reference, history),
      },
      'guessed from its name; give it a valuesRange for other numbers',
    );
  }
}

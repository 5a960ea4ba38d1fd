import { countInputRow } from '../../../interrupts.ts';
import type { ColumnSource, Matches } from '../../../model/column-source.ts';
import type { DataType, Datum, Value } from '../../../model/data-type.ts';
import { convertByText } from '../../../types/convert.ts';
import { filterMatches, finderOf, lazyMatches, NO_MATCHES } from '../../columns/matches.ts';
import { problemAt } from '../../config/config-error.ts';
import type { Place } from '../../config/place.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, ReferenceSpec } from '../../spec/specs.ts';

function converted(cell: Value, from: DataType, to: DataType): Value {
  return cell === null || from.kind === to.kind ? cell : (convertByText(cell, from, to) ?? null);
}

/** The rows whose `to` columns equal a row's `from` columns, by the narrowest lookup, or by a scan if there is none. */
function joined(
  from: readonly ColumnSpec[],
  to: readonly ColumnSpec[],
  { sourceOf, layoutOf }: Assembly,
  onVisit?: () => void,
): (row: number) => Matches {
  const [own, theirs] = [from.map(sourceOf), to.map(sourceOf)];
  const finders = theirs.map(finderOf);
  const size = layoutOf(to[0]!.table)?.size ?? 0;
  const everyRow = lazyMatches(size, function* () {
    for (let row = 0; row < size; row++) yield row;
  });
  const holds = (source: ColumnSource, at: number, row: number, value: Datum): boolean => {
    const cell = source.at(row);
    return cell !== null && to[at]!.type.compare(cell, value) === 0;
  };
  return (row) => {
    const key = own.map((part, at) => converted(part.at(row), from[at]!.type, to[at]!.type));
    if (size === 0 || key.includes(null)) return NO_MATCHES;
    let [lead, found] = [-1, everyRow];
    for (const [at, find] of finders.entries()) {
      const matches = find?.(key[at]!);
      if (matches && (lead < 0 || matches.estimate < found.estimate)) [lead, found] = [at, matches];
    }
    if (!onVisit && lead === 0 && key.length === 1) return found;
    return lazyMatches(found.estimate, function* () {
      for (const other of found.rows) {
        onVisit?.();
        if (theirs.every((part, at) => at === lead || holds(part, at, other, key[at]!))) yield other;
      }
    });
  };
}

/** The row that a row refers to, or -1. */
export function parentFinder({ columns, targets }: ReferenceSpec, assembly: Assembly): (row: number) => number {
  const { order } = targets.length === 1 ? assembly.sourceOf(targets[0]!) : { order: undefined };
  if (order && columns[0]!.type.kind === targets[0]!.type.kind) {
    const source = assembly.sourceOf(columns[0]!);
    return (row) => {
      const key = source.at(row);
      return key === null ? -1 : order.rowAt(order.lowerBound(key));
    };
  }
  const parentsOf = joined(columns, targets, assembly);
  return (row) => {
    for (const parent of parentsOf(row).rows) return parent;
    return -1;
  };
}

/** The rows that refer to a row. With `reader`, each counts against the running statement's scan limit. */
export function childFinder(
  { columns, targets, onlyIf }: ReferenceSpec,
  assembly: Assembly,
  reader?: ColumnSpec,
): (parent: number) => Matches {
  const why = reader && {
    table: columns[0]!.table.name,
    cause: `each cell of ${reader.label} is computed from several of them`,
    remedy: 'Read fewer of its rows, give that column values of its own',
  };
  const reason = (): NonNullable<typeof why> => why!;
  const childrenOf = joined(targets, columns, assembly, why && (() => countInputRow(reason)));
  if (!onlyIf) return childrenOf;
  const types = assembly.sourceOf(onlyIf.column);
  const isOfType = (cell: Value): boolean => cell !== null && onlyIf.column.type.compare(cell, onlyIf.value) === 0;
  return (parent) => filterMatches(childrenOf(parent), (row) => isOfType(types.at(row)));
}

export const joinColumnsOf = ({ columns, targets, onlyIf }: ReferenceSpec): ColumnSpec[] => [
  ...columns,
  ...targets,
  ...(onlyIf ? [onlyIf.column] : []),
];

export const childTableOf = ({ columns }: ReferenceSpec): ColumnSpec['table'] => columns[0]!.table;

/** How many children a parent has on average. */
export const fanOutOf = (reference: ReferenceSpec): number =>
  childTableOf(reference).size / Math.max(1, reference.parent.size);

/** Past this, even the sample of rows that a start reads would take too long. */
const MOST_CHILDREN = 10_000;

/** For a hint whose cells read all of a parent's children. */
export function checkFanOut(reference: ReferenceSpec, place: Place): void {
  if (fanOutOf(reference) <= MOST_CHILDREN) return;
  const [child, parent] = [childTableOf(reference).label, reference.parent.label];
  throw problemAt(
    place,
    `${place.key} would read about ${Math.round(fanOutOf(reference))} rows of ${child} for one cell, and may read ${MOST_CHILDREN}. Make ${child} smaller, or ${parent} larger.`,
  );
}

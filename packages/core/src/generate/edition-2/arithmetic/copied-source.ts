import { unlessInvalid } from '../../../errors.ts';
import type { ColumnSource, Matches } from '../../../model/column-source.ts';
import type { Datum, Value } from '../../../model/data-type.ts';
import { formatType } from '../../../types/basic/define.ts';
import { convertByText } from '../../../types/convert.ts';
import { filterMatches, finderOf, lazyMatches, matchesBetween, NO_MATCHES } from '../../columns/matches.ts';
import type { Assembly } from '../../layout/layout.ts';
import type { ColumnSpec, ReferenceSpec } from '../../spec/specs.ts';
import { childFinder, parentFinder } from '../derived/related-rows.ts';

/** A column of an ancestor, and the references that lead to it. */
export interface Original {
  readonly path: readonly ReferenceSpec[];
  readonly column: ColumnSpec;
}

/** Gives -1 where a reference on the way is NULL. */
export function ancestorFinder(path: readonly ReferenceSpec[], assembly: Assembly): (row: number) => number {
  const steps = path.map((reference) => parentFinder(reference, assembly));
  return (row) => steps.reduce((reached, parentOf) => (reached < 0 ? -1 : parentOf(reached)), row);
}

/** Undefined for a value that the copy's type cannot hold. */
function converterOf(from: ColumnSpec, to: ColumnSpec): (value: Datum) => Datum | undefined {
  if (formatType(from.type) === formatType(to.type)) return (value) => value;
  return (value) => {
    const converted = convertByText(value, from.type, to.type);
    return converted === undefined ? undefined : unlessInvalid(() => to.type.fit(converted));
  };
}

/** With more matching ancestors than this and than there are rows, a scan of the rows is quicker. */
const MOST_ANCESTORS = 1000;

/**
 * Shows an ancestor's cell. `otherwise` gives the cell where the copy cannot: with undefined if there is no ancestor
 * or it holds NULL. With `isExact`, that never gives a value, and the copy can be looked up if its original can.
 */
export function copiedSource(
  copy: ColumnSpec,
  { path, column }: Original,
  assembly: Assembly,
  otherwise: (row: number, misfit?: Datum) => Value,
  isExact: boolean,
): ColumnSource {
  const [ancestorOf, source, convert] = [
    ancestorFinder(path, assembly),
    assembly.sourceOf(column),
    converterOf(column, copy),
  ];
  function at(row: number): Value {
    const ancestor = ancestorOf(row);
    const cell = ancestor < 0 ? null : source.at(ancestor);
    return cell === null ? otherwise(row) : (convert(cell) ?? otherwise(row, cell));
  }
  const findOriginals = finderOf(source);
  const comparesAlike =
    copy.type.compare === column.type.compare && copy.type.scale === column.type.scale && copy.type.kind !== 'char';
  if (!isExact || !findOriginals || !comparesAlike || copy.type.precision !== column.type.precision) return { at };
  const steps = path.map((reference) => childFinder(reference, assembly)).reverse();
  const sizeOf = ({ table }: ColumnSpec): number => assembly.layoutOf(table)!.size;
  function* descendants(rows: Iterable<number>, depth: number): Generator<number> {
    if (depth === steps.length) yield* rows;
    else for (const row of rows) yield* descendants(steps[depth]!(row).rows, depth + 1);
  }
  function find(value: Datum): Matches {
    const { estimate, rows } = findOriginals!(value);
    const each = sizeOf(copy) / Math.max(1, sizeOf(column));
    if (estimate === 0) return NO_MATCHES;
    if (estimate <= Math.max(MOST_ANCESTORS, sizeOf(copy)))
      return lazyMatches(estimate * Math.max(1, each), () => descendants(rows, 0));
    return filterMatches(
      matchesBetween(Number, 0, sizeOf(copy)),
      (row) => at(row) !== null && copy.type.compare(at(row)!, value) === 0,
    );
  }
  return { at, find };
}

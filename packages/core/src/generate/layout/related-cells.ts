import type { Value } from '../../model/data-type.ts';
import { finderOf } from '../columns/matches.ts';
import { problemAt } from '../config/config-error.ts';
import type { Earlier } from '../spec/find-earlier.ts';
import type { Assembly } from './layout.ts';

/** The cell of a row's own column, or of its parent's. */
export function cellReaderOf({ column, through }: Earlier, { sourceOf }: Assembly): (row: number) => Value {
  const source = sourceOf(column);
  if (!through) return (row) => source.at(row);
  const [own, theirs] = [through.columns.map(sourceOf), through.targets.map(sourceOf)];
  const lead = theirs.findLastIndex(finderOf);
  if (lead < 0)
    throw problemAt(
      through.place,
      `The parent has to be looked up, and ${through.targets[0]!.label} is not searchable. Give it a range or a pattern.`,
    );
  const find = finderOf(theirs[lead]!)!;
  return (row) => {
    const key = own.map((part, at) => {
      const [cell, from, to] = [part.at(row), through.columns[at]!.type, through.targets[at]!.type];
      return cell === null || from.kind === to.kind ? cell : to.parse(from.format(cell));
    });
    if (key.includes(null)) return null;
    for (const parent of find(key[lead]!).rows) {
      if (theirs.every((part, at) => at === lead || part.at(parent) === key[at])) return source.at(parent);
    }
    return null;
  };
}

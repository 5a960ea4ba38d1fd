import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { columnNamed, findColumn, propertyNameOf } from './names.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from './specs.ts';

/** A column of the row, or of the parent that `through` leads to. */
export interface Earlier {
  readonly column: ColumnSpec;
  readonly through?: ReferenceSpec;
}

const folded = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** A reference goes by a column's or property's name, with or without `id`, or by its parent's. */
export function findReference(table: TableSpec, relation: string, place: Place): ReferenceSpec {
  const namesOf = ({ columns, properties = [] }: ReferenceSpec): string[] =>
    [...columns.flatMap((column) => [column.name, propertyNameOf(column)]), ...properties].map(folded);
  const found =
    table.references.find((reference) =>
      namesOf(reference).some((own) => own === folded(relation) || own === `${folded(relation)}id`),
    ) ?? table.references.find(({ parent }) => folded(parent.name) === folded(relation));
  if (found) return found;
  const known = table.references.map(({ columns }) => propertyNameOf(columns.at(-1)!));
  throw problemAt(
    place,
    `${table.label} has no reference '${relation}'. ${known.length > 0 ? `Name one of ${known.join(', ')}` : 'Declare it in foreignKeys'}.`,
  );
}

/** A column of the row, or of a parent, as in `customer.created_at`. */
export function findEarlier(table: TableSpec, path: string, place: Place): Earlier {
  const [, relation, name] = /^([^.]+)\.(.+)$/.exec(path) ?? [];
  if (!relation || columnNamed(table, path)) return { column: findColumn(table, path, place) };
  const through = findReference(table, relation, place);
  return { column: findColumn(through.parent, name!, place), through };
}

import { problemAt } from '../../config/config-error.ts';
import { suggest } from '../../config/nearest.ts';
import type { Place } from '../../config/place.ts';
import { singular, wordsIn } from '../../guess/words.ts';
import { propertyNameOf } from '../../spec/names.ts';
import type { ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { relationOf, tablePhraseOf } from './column-names.ts';
import { childTableOf } from './related-rows.ts';

const folded = (name: string): string => wordsIn(name).map(singular).join(' ');

const namesOf = (table: TableSpec): string[] => [folded(table.name), tablePhraseOf(table)];

function isCalled(reference: ReferenceSpec, name: string): boolean {
  const last = reference.columns.at(-1)!;
  const names = [last.name, propertyNameOf(last), relationOf(reference), ...(reference.properties ?? [])];
  return names.some((own) => folded(own) === folded(name));
}

/** The reference of `table` that a hint names: by its column or property, with or without `id`, or by its parent. */
export function referenceCalled(table: TableSpec, name: string, place: Place): ReferenceSpec {
  const { references } = table;
  const called = references.filter((it) => isCalled(it, name));
  const found = called.length > 0 ? called : references.filter(({ parent }) => namesOf(parent).includes(folded(name)));
  if (found.length === 1 || called.length > 0) return found.toSorted((a, b) => a.columns.length - b.columns.length)[0]!;
  const known = (found.length > 0 ? found : references).map(({ columns }) => propertyNameOf(columns.at(-1)!));
  const cause = found.length > 0 ? `has several references to '${name}'` : `has no reference '${name}'`;
  throw problemAt(
    place,
    `${table.label} ${cause}. ${known.length > 0 ? `Name one of ${known.join(', ')}` : 'Declare it in foreignKeys'}.`,
  );
}

/** Those of `references` whose table goes by that name, or failing that, by one that ends in it. */
export function childrenCalled(references: readonly ReferenceSpec[], name: string): ReferenceSpec[] {
  const wanted = folded(name);
  const passing = (test: (own: string, parent: TableSpec) => boolean): ReferenceSpec[] =>
    references.filter((it) => namesOf(childTableOf(it)).some((own) => test(own, it.parent)));
  const choices = [
    passing((own) => own === wanted),
    passing((own, parent) => namesOf(parent).some((theirs) => own === `${theirs} ${wanted}`)),
    passing((own) => own.endsWith(` ${wanted}`)),
    // A pivot table goes by the name of its other side.
    references.filter((it) => {
      const { references: sides, columns } = childTableOf(it);
      const others = sides.filter((other) => other !== it);
      const isPivot = others.length === 1 && columns.length <= 6;
      return isPivot && [...namesOf(others[0]!.parent), folded(relationOf(others[0]!))].includes(wanted);
    }),
  ];
  return choices.find(({ length }) => length > 0) ?? [];
}

/** The reference to `table` that a hint names, as `comments` or `messages(sender)`. */
export function findChildren(
  table: TableSpec,
  inward: readonly ReferenceSpec[],
  path: string,
  place: Place,
): ReferenceSpec {
  const [, name = path, side] = /^(.+?)\s*\((.+)\)$/.exec(path) ?? [];
  const named = childrenCalled(inward, name);
  const found = side === undefined ? named : named.filter((it) => isCalled(it, side));
  if (found.length === 1) return found[0]!;
  if (named.length > 0) {
    const known = named.map((it) => `${childTableOf(it).name}(${it.columns.at(-1)!.name})`);
    throw problemAt(place, `'${path}' does not single out a reference to ${table.label}. Write ${known.join(' or ')}.`);
  }
  const known = [...new Set(inward.map((it) => childTableOf(it).name))];
  const remedy = known.length > 0 ? suggest(name, known) : ' Declare a foreign key in the table of its children.';
  throw problemAt(place, `No table '${name}' refers to ${table.label}.${remedy}`);
}

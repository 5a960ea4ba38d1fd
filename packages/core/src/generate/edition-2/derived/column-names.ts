import { singular, subjectIn, wordsIn } from '../../guess/words.ts';
import { propertyNameOf } from '../../spec/names.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';

const subjects = new WeakMap<TableSpec, string>();
const phrases = new WeakMap<ColumnSpec, string>();

/** `OrderLine` and `order_lines` both give "order line". */
export function tablePhraseOf(table: TableSpec): string {
  if (!subjects.has(table)) subjects.set(table, subjectIn(table.label).map(singular).join(' '));
  return subjects.get(table)!;
}

/** The words of the property's name, or else of the column's, with spaces between them. */
export function phraseOf(column: ColumnSpec): string {
  if (!phrases.has(column)) phrases.set(column, wordsIn(propertyNameOf(column)).join(' '));
  return phrases.get(column)!;
}

/** The same without the table's own name in front: an order's `orderTotal` is its "total". */
export function ownPhraseOf(column: ColumnSpec): string {
  const [phrase, subject] = [phraseOf(column), tablePhraseOf(column.table)];
  const prefix = [subject, subject.slice(subject.lastIndexOf(' ') + 1)].find((it) => phrase.startsWith(`${it} `));
  return prefix ? phrase.slice(prefix.length + 1) : phrase;
}

/** `billingAddressId` gives "billing address". */
export function relationOf({ columns }: ReferenceSpec): string {
  return phraseOf(columns.at(-1)!).replace(/ (id|uuid|fk|key|code|number|no)$/, '');
}

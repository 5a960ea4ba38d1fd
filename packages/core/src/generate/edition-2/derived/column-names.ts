import { singular, subjectIn, wordsIn } from '../../guess/words.ts';
import { propertyNameOf } from '../../spec/names.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { oncePer } from './remembered.ts';

/** `OrderLine` and `order_lines` both give "order line". */
export const tablePhraseOf: (table: TableSpec) => string = oncePer(({ label }) =>
  subjectIn(label).map(singular).join(' '),
);

/** The words of the property's name, or else of the column's, with spaces between them. */
export const phraseOf: (column: ColumnSpec) => string = oncePer((column) => wordsIn(propertyNameOf(column)).join(' '));

/** The same without the table's own name in front: an order's `orderTotal` is its "total". */
export const ownPhraseOf: (column: ColumnSpec) => string = oncePer((column) => {
  const [phrase, subject] = [phraseOf(column), tablePhraseOf(column.table)];
  const prefix = [subject, subject.slice(subject.lastIndexOf(' ') + 1)].find((it) => phrase.startsWith(`${it} `));
  return prefix ? phrase.slice(prefix.length + 1) : phrase;
});

/** `billingAddressId` gives "billing address". */
export function relationOf({ columns }: ReferenceSpec): string {
  return phraseOf(columns.at(-1)!).replace(/ (id|uuid|fk|key|code|number|no)$/, '');
}

import { isText } from '../../../types/classes.ts';
import { wordsIn } from '../../guess/words.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';
import { bearsNameOf, nounsOf, outwardReferences } from './roles.ts';

const isLanguage = ({ name, type }: ColumnSpec): boolean =>
  isText(type) && /^(language|lang|locale)( code| tag)?$/.test(wordsIn(name).join(' '));

/** The reference to what a table such as `product_translations` translates. An app cannot show a row that has none. */
export function translatedBy(table: TableSpec): ReferenceSpec | undefined {
  if (!nounsOf(table).some((noun) => /^(translation|i18n|locali[sz]ation)$/.test(noun))) return undefined;
  return outwardReferences(table).find(({ parent }) => bearsNameOf(table, parent));
}

/** It names the language of a row's only translation, which had best be the app's own. */
export function namesOnlyLanguage(column: ColumnSpec): boolean {
  const { table } = column;
  return isLanguage(column) && table.size <= (translatedBy(table)?.parent.size ?? -1);
}

import { adoptGuess } from '../../guess/adopt.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { isAdjustable, reword, textDefaultOf, type WordContext } from './notes.ts';
import { thingIn } from './rules/subjects.ts';

/** What a currency is called where two of them meet. */
const ONE_OF_TWO = /^(from|to|source|target|quote|counter|foreign|destination)$/;

function onlyCurrencyIn(column: ColumnSpec): string | undefined {
  const { values } = column.unguessed ?? column.settings;
  const stated = values?.length === 1 ? String(values[0]) : textDefaultOf(column);
  return stated !== undefined && /^[a-z]{3}$/i.test(stated) ? stated : undefined;
}

/** Amounts can be added up only in one currency: the one that a hint or a default names, or else the locale's. */
export function shareCurrency(tables: readonly TableSpec[], context: WordContext): void {
  const { notes, language } = context;
  const columns = tables.flatMap((table) => table.columns).filter((column) => notes.get(column)?.topic === 'currency');
  if (columns.length === 0) return;
  const stated = columns.filter(({ table }) => !table.standsApart).flatMap((column) => onlyCurrencyIn(column) ?? []);
  const currency = (language.tag ? undefined : stated[0]) ?? language.home.currency;
  for (const column of columns) {
    const isOneOfMany =
      keysOf(column).length > 0 ||
      ONE_OF_TWO.test(notes.get(column)!.qualifier || column.name) ||
      /^(currency|country)$/.test(thingIn(column.table));
    if (isOneOfMany || !isAdjustable(column, context) || column.settings.mode === 'fixed') continue;
    if (column.unguessed)
      adoptGuess(column, { values: [currency] }, 'all amounts are in one currency; give it values to turn that off');
    else if (language.tag) reword(column, [currency], context);
  }
}

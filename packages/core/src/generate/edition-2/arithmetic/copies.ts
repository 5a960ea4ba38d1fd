import { isText } from '../../../types/classes.ts';
import { type ColumnSpec, type ReferenceSpec, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';
import { ownPhraseOf, phraseOf, relationOf, tablePhraseOf } from '../derived/column-names.ts';
import { deriveCells, inferKeys, mayDerive, statesNulls } from '../derived/derive-cells.ts';
import { joinColumnsOf } from '../derived/related-rows.ts';
import { filledRows } from '../status/filled-rows.ts';
import { bearsNameOf, isPartOf, isRequired, outwardReferences, roleOf } from '../tables/roles.ts';
import { fixedAmount, inRows, ofParent, someShare, times } from './amounts.ts';
import { ancestorFinder, copiedSource } from './copied-source.ts';
import { amountIn, computeFrom, guessPrice } from './number-columns.ts';
import { priceColumnsOf } from './price-columns.ts';

/** Tables whose price is their own, though they refer to something that has one too. */
const OWN_PRICE =
  /\b(price|pricing|bid|offer|history|listing|variant|option|rate|tier|discount|promotion|deal|supplier|vendor)\b/;
const CURRENCY = /^currency( code)?$/;
/** What a row may copy from its parent under the parent's name. */
const COPIED =
  /^(name|title|full name|display name|first name|last name|user ?name|e ?mail|phone|sku|slug|code|number|image( url)?|avatar( url)?)$/;
/** Texts this long hold any name that is guessed. */
const LONG_ENOUGH = 64;

/** The parent whose price a row charges. Of a product and its variant, it is the variant. */
export function priceSourceOf(table: TableSpec): { reference: ReferenceSpec; column: ColumnSpec } | undefined {
  if (roleOf(table) === 'resource' || OWN_PRICE.test(tablePhraseOf(table))) return undefined;
  const priced = outwardReferences(table).filter((reference) => {
    const { unitPrice, total } = priceColumnsOf(reference.parent);
    return unitPrice && !total && !(isPartOf(reference) && bearsNameOf(table, reference.parent));
  });
  const isFinest = ({ parent }: ReferenceSpec): boolean =>
    !priced.some(
      (other) =>
        isRequired(other) && other.parent.references.some((it) => it.parent === parent && parent !== other.parent),
    );
  const reference = priced.find((it) => isRequired(it) && isFinest(it)) ?? priced[0];
  return reference && { reference, column: priceColumnsOf(reference.parent).unitPrice! };
}

function copyPrice(table: TableSpec): void {
  const { unitPrice } = priceColumnsOf(table);
  const source = unitPrice && priceSourceOf(table);
  const isCost = (column: ColumnSpec): boolean => /\bcost\b/.test(phraseOf(column));
  if (!source || isCost(unitPrice) !== isCost(source.column) || !mayDerive(unitPrice)) return;
  const { reference, column } = source;
  guessPrice(column);
  const theirs = ofParent(reference, amountIn(column));
  const some = { ...times(fixedAmount('200'), someShare(unitPrice.seed, [5, 12, 20, 35, 60])), text: 'some price' };
  computeFrom(unitPrice, isRequired(reference) ? theirs : inRows(filledRows(reference.columns.at(-1)!), theirs, some));
}

function copyText(copy: ColumnSpec, reference: ReferenceSpec, originals: readonly ColumnSpec[]): void {
  const inputs = [...joinColumnsOf(reference), ...originals];
  const [column, second] = originals as [ColumnSpec, ColumnSpec?];
  const room = copy.type.length ?? Infinity;
  const fits = copy.type.labels
    ? column.type.labels?.every((label) => copy.type.labels!.includes(label))
    : room >= Math.min(LONG_ENOUGH, CURRENCY.test(ownPhraseOf(copy)) ? 3 : (column.type.length ?? LONG_ENOUGH));
  if (!fits || !mayDerive(copy, inputs) || statesNulls(copy) || copy.limits.least || copy.limits.greatest) return;
  const { values } = column.settings;
  // One value for all rows needs no parent, and stays sortable.
  if (values?.length === 1 && !column.derivation && !second) {
    inferKeys(copy, { values, nullRatio: 0 });
    return;
  }
  const isExact =
    !second &&
    room >= (column.type.length ?? Math.min(room, 255)) &&
    (copy.nullable || (isRequired(reference) && !column.nullable));
  deriveCells(copy, {
    source: `a copy of ${originals.map(({ label }) => label).join(' and ')}`,
    inputs,
    build(assembly, _size, own) {
      const fallback = own();
      const otherwise = (row: number, misfit?: unknown) =>
        copy.nullable && misfit === undefined ? null : fallback.at(row);
      if (!second) return copiedSource(copy, { path: [reference], column }, assembly, otherwise, isExact);
      const [parentOf, parts] = [ancestorFinder([reference], assembly), originals.map(assembly.sourceOf)];
      return {
        at(row) {
          const parent = parentOf(row);
          const name = parent < 0 ? '' : parts.flatMap((part) => part.at(parent) ?? []).join(' ');
          return name === '' || name.length > room ? otherwise(row) : copy.type.fit(name);
        },
      };
    },
  });
}

const isCopiable = (column: ColumnSpec): boolean =>
  (isText(column.type) || column.type.labels !== undefined) && !sourceColumnOf(column);

function originalsIn(parent: TableSpec, phrase: string): ColumnSpec[] | undefined {
  const named = (wanted: string): ColumnSpec | undefined =>
    parent.columns.find((it) => isCopiable(it) && ownPhraseOf(it) === wanted);
  const same = named(phrase);
  if (same || !/^(name|title|full name)$/.test(phrase)) return same && [same];
  const other = named('name') ?? named('full name');
  const [first, last, title] = [named('first name'), named('last name'), named('title')];
  return other ? [other] : first && last ? [first, last] : title && [title];
}

/** A row has the currency of what it is a part of or pays for, and failing that, of any parent that it requires. */
function copyCurrency(copy: ColumnSpec): void {
  const currencyOf = ({ columns }: TableSpec): ColumnSpec | undefined =>
    columns.find((it) => isCopiable(it) && CURRENCY.test(ownPhraseOf(it)));
  const references = outwardReferences(copy.table).filter(
    (it) => currencyOf(it.parent) && (isRequired(it) || priceColumnsOf(it.parent).total),
  );
  const reference = references.find(({ parent }) => priceColumnsOf(parent).total) ?? references[0];
  if (reference && !/\b(price|rate|wallet)\b/.test(tablePhraseOf(copy.table)))
    copyText(copy, reference, [currencyOf(reference.parent)!]);
}

/** Makes the columns that repeat a parent's name, e-mail address, currency or price copies of those. */
export function copyFromParents(table: TableSpec): void {
  const references = outwardReferences(table);
  if (references.length === 0) return;
  const goods =
    priceColumnsOf(table).quantity && references.some(isPartOf) ? priceSourceOf(table)?.reference : undefined;
  for (const copy of table.columns.filter(isCopiable)) {
    const phrase = phraseOf(copy);
    if (CURRENCY.test(ownPhraseOf(copy))) copyCurrency(copy);
    else if (goods && /^(name|title|sku)$/.test(ownPhraseOf(copy))) {
      const originals = originalsIn(goods.parent, ownPhraseOf(copy));
      if (originals && (isRequired(goods) || !copy.nullable)) copyText(copy, goods, originals);
    } else if (phrase.includes(' ')) {
      const reference = references.find((it) => phrase.startsWith(`${relationOf(it)} `));
      const rest = reference && phrase.slice(relationOf(reference).length + 1).replace(/ snapshot$/, '');
      const originals = rest && COPIED.test(rest) ? originalsIn(reference.parent, rest) : undefined;
      if (originals) copyText(copy, reference!, originals);
    }
  }
  copyPrice(table);
}

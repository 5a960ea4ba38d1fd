import { isInteger, isNumber, isText } from '../../../types/classes.ts';
import { adoptGuess, isOpen, type Keys } from '../../guess/adopt.ts';
import { wordsIn } from '../../guess/words.ts';
import { slugOf } from '../../layout/name-followers.ts';
import { largestOf } from '../../pools/number-ranges.ts';
import { propertyNameOf } from '../../spec/names.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { wordsOf } from '../../vocabulary/bundles.ts';
import { isLookup, outwardReferences } from '../tables/roles.ts';
import { isAdjustable, reword, type WordContext } from './notes.ts';
import { matchesOfSubject } from './rules/match.ts';
import { subjectsOf, thingIn, thingInFull } from './rules/subjects.ts';
import { ENTRIES, KINDS_OF_THING, RECORDS, SAME_ENTRIES } from './vocabulary/entries.ts';
import { allCountries } from './vocabulary/geography.ts';
import { capitalised, inAscii, inTitleCase } from './vocabulary/spelling.ts';
import { formOfAny, listsOf } from './wording.ts';

/** One row of a lookup, by field. */
type Entry = Readonly<Record<string, string | undefined>> & { readonly name: string };

/** The most rows that are listed one by one. */
const MOST_ROWS = 1000;

/** The field of an entry that a column holds, by its name without the table's noun. */
const FIELDS: readonly (readonly [names: RegExp, field: string])[] = [
  [/^(native|local)(name)?$/, 'native'],
  [/^(display|full|english|nice)?(name|title|label|text|)$/, 'name'],
  [/^(iso|alpha|isocode|code)3(code)?$/, 'longCode'],
  [/^(iso|alpha)?2?(code)?2?$|^(id|key|value|identifier|abbr|abbreviation|shortname|shortcode|systemname)$/, 'code'],
  [/^(slug|handle)$/, 'slug'],
  [/^(description|desc|summary)$/, 'description'],
  [/^(sort|display)?(order|position|rank|index|sequence|level|weight)$|^sort$/, 'position'],
  [/^(symbol|sign)$/, 'symbol'],
  [/^(decimals?(places|digits)?|precision|minorunits?|exponent)$/, 'decimals'],
  [/^(phone|calling|dial|dialing)(code|prefix)$/, 'callingCode'],
  [/^currency(code)?$/, 'currency'],
  [/^(monthly)?(price|amount|cost)(monthly|permonth)?$/, 'price'],
  [/^(hex|hexcode|color|colour)$/, 'color'],
  [/^locale$/, 'locale'],
  [/^timezone$/, 'timezone'],
  [/^(resource|subject|module)$/, 'resource'],
  [/^action$/, 'action'],
];

function recordsIn(text: string): Entry[] {
  const [fields = [], ...rows] = wordsOf(text).map((row) => row.split('/'));
  return rows.map((row) => Object.fromEntries(fields.map((field, at) => [field, row[at]])) as Entry);
}

function placesOf(noun: string, { language }: WordContext): Entry[] | undefined {
  const { home, isNative } = language;
  if (noun === 'country') {
    return [home, ...allCountries().filter(({ code }) => code !== home.code)].map((it) => ({
      name: it.name[0],
      native: it.name[1],
      code: it.code,
      longCode: it.longCode,
      callingCode: `+${it.callingCode}`,
      currency: it.currency,
      locale: it.locale,
      timezone: it.timeZone,
    }));
  }
  if (noun === 'timezone') return listsOf(language)('timezone').map((name) => ({ name, code: name }));
  if (!/^(region|state|province)$/.test(noun)) return undefined;
  return [
    ...new Map(
      home.cities.map((it) => [it.regionCode, { name: it.region[Number(isNative)]!, code: it.regionCode }]),
    ).values(),
  ];
}

/** Undefined for a table whose names the usual rules choose well enough, as they do for cities. */
function entriesOf(table: TableSpec, context: WordContext): Entry[] | undefined {
  const subjects = subjectsOf(table).map((it) => (Object.hasOwn(SAME_ENTRIES, it) ? SAME_ENTRIES[it]! : it));
  const noun = SAME_ENTRIES[thingIn(table)] ?? thingIn(table);
  const plain = (names: readonly string[]): Entry[] => names.map((name) => ({ name }));
  const [match] = matchesOfSubject(table);
  const chosen =
    match?.guess.words && wordsOf(match.guess.words).map((word) => (noun === 'role' ? word : inTitleCase(word)));
  // `order_statuses` list what an `order_status` holds.
  const isQualified = match && (match.isOfSubject || !match.reason.includes(`'${noun}'`));
  if (chosen && isQualified && !Object.hasOwn(ENTRIES, subjects[0]!)) return plain(chosen);
  if (noun === 'locale') return recordsIn(RECORDS.language!).map((it) => ({ ...it, code: it.locale }));
  if (Object.hasOwn(RECORDS, noun)) return recordsIn(RECORDS[noun]!);
  const own = subjects.find((it) => Object.hasOwn(ENTRIES, it));
  const [typed, last] = thingInFull(table).split(' ');
  // `hearing_types` list a Standard Hearing.
  if (last && (own === 'type' || own === 'kind'))
    return plain([...wordsOf(KINDS_OF_THING).map((kind) => `${kind} ${capitalised(typed!)}`), 'Other']);
  if (own) return plain(wordsOf(ENTRIES[own]!));
  if (/category$|^tag$/.test(noun)) {
    const lists = listsOf(context.language);
    const local =
      noun === 'tag' ? undefined : context.language.forms('category') && context.language.list('localCategory');
    const ofGoods = /^(product|item|shop|store)/.test(subjects[0]!);
    return plain([...new Set(local ?? lists(noun === 'tag' ? 'tag' : ofGoods ? 'category' : 'field'))]);
  }
  return placesOf(noun, context) ?? (chosen ? plain(chosen) : undefined);
}

function fieldOf(column: ColumnSpec): string | undefined {
  const subjects = subjectsOf(column.table);
  const words = wordsIn(propertyNameOf(column));
  const start = words.findLastIndex((_, at) => subjects.includes(words.slice(0, at + 1).join('')));
  const name = words.slice(start + 1).join('');
  // A `license_key` is a secret, and no code.
  if (start >= 0 && name === 'key' && column.settings.valuesKind === 'token') return undefined;
  if (name === '' && subjects.includes('locale')) return isText(column.type) ? 'code' : undefined;
  const field = FIELDS.find(([names]) => names.test(name))?.[1];
  const isNumeric = /^(position|decimals|price)$/.test(field ?? '');
  return (isNumeric ? isNumber(column.type) : isText(column.type)) ? field : undefined;
}

function descriptionOf(name: string, table: TableSpec): string {
  const [first = '', last = first] = thingInFull(table).split(' ');
  if (/category$|^(tag|genre)$/.test(last)) return `Everything to do with ${name.toLowerCase()}`;
  // An entry of `delivery_methods` is an "Express delivery".
  const noun = /^(method|type|kind)$/.test(last) ? first : last;
  return name.toLowerCase().endsWith(noun) ? name : `${capitalised(name)} ${noun}`;
}

function cellOf(entry: Entry, field: string, row: number, column: ColumnSpec): string | undefined {
  const { name } = entry;
  const [resource, action] = name.split('.');
  if (field === 'code' && entry.longCode && column.valueType.length === 3) return entry.longCode;
  const others: Readonly<Record<string, string | undefined>> = {
    code: action ? name : slugOf(inAscii(name), '_'),
    slug: slugOf(inAscii(name), '-'),
    position: String(row + 1),
    description: action ? `Can ${action} ${resource}` : descriptionOf(name, column.table),
    resource: action && resource,
    action,
  };
  const isStandard = field === 'description' && entry.code !== undefined;
  return isStandard ? name : (entry[field] ?? others[field]);
}

function fits(column: ColumnSpec, cells: readonly (string | undefined)[]): boolean {
  const { valueType: type } = column;
  const isHeld = (cell: string | undefined): boolean =>
    !!cell &&
    (isText(type)
      ? cell.length <= (type.length ?? Infinity)
      : Number(cell) <= largestOf(type) && (isInteger(type) || (type.scale ?? 0) >= 0));
  return (
    cells.every(isHeld) &&
    (keysOf(column).length === 0 || new Set(cells.map((it) => it!.toLowerCase())).size === cells.length)
  );
}

/** Each tenant has a list of its own, so names repeat, and a code follows its name. */
function drawNames(fields: ReadonlyMap<ColumnSpec, string>, entries: readonly Entry[], context: WordContext): void {
  for (const [column, field] of fields) {
    const kind = field === 'name' ? 'label' : field === 'code' && !entries[0]!.code ? 'slug' : undefined;
    if (!kind || !column.unguessed || (kind === 'slug' && ![...fields.values()].includes('name'))) continue;
    adoptGuess(column, { valuesKind: kind }, `${column.table.label} is a list of options`);
    column.meaning = { kind, qualifier: '' };
    context.notes.set(column, { ...context.notes.get(column)!, topic: kind });
    if (kind === 'label') reword(column, [`${formOfAny(entries.map(({ name }) => name))}{ #}`], context);
  }
}

/** Gives a lookup table distinct entries whose columns agree, and no more rows than entries unless its size is stated. */
export function fillLookup(table: TableSpec, context: WordContext): void {
  if (table.size === 0 || !isLookup(table)) return;
  const named = table.columns.flatMap((column) => (fieldOf(column) ? [[column, fieldOf(column)!] as const] : []));
  const isOurs = (column: ColumnSpec): boolean => isOpen(column) && isAdjustable(column, context);
  const identifying = named.filter(([, field]) => field === 'name' || field === 'code');
  const isHinted = identifying.some(([column]) => !isOurs(column) && column.settings.valuesKind !== 'uuid');
  const entries = identifying.length > 0 && !isHinted ? entriesOf(table, context) : undefined;
  if (!entries) return;
  // An `id` is the code only where the entries have standard ones, and the type is too short for more.
  const isId = (column: ColumnSpec): boolean => /id$/i.test(column.name) && (column.valueType.length ?? Infinity) > 20;
  const fields = new Map(named.filter(([column]) => isOurs(column) && !isId(column)));
  const isShared = outwardReferences(table).length === 0;
  if (isShared && !table.firm)
    table.size = Math.min(table.size, Math.max(entries.length, table.settings.rows?.length ?? 0));
  if (table.size > entries.length && (!isShared || entries[0]!.code || table.size > MOST_ROWS)) {
    drawNames(fields, entries, context);
    return;
  }
  const rows = Array.from({ length: table.size }, (_, row): Entry => {
    const [entry, round] = [entries[row % entries.length]!, Math.floor(row / entries.length)];
    return round === 0 ? entry : { ...entry, name: `${entry.name} ${round + 1}` };
  });
  for (const [column, field] of fields) {
    const values = rows.map((entry, row) => cellOf(entry, field, row, column));
    if (!fits(column, values)) continue;
    adoptGuess(
      column,
      { mode: 'fixed', values } as Keys,
      `${table.label} is a list of options; give its names values to turn that off`,
    );
    context.notes.set(column, { ...context.notes.get(column)!, isOurs: false });
  }
}

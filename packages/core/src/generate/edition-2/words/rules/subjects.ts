import { singular, subjectIn, wordsIn } from '../../../guess/words.ts';
import { propertyNameOf } from '../../../spec/names.ts';
import type { TableSpec } from '../../../spec/specs.ts';

/** `product_translations`, `products_i18n` and `ProductV2` describe products. */
const WRAPPER =
  /^(translation|version|revision|snapshot|detail|info|data|meta|metadata|i|n|v|legacy|old|draft|archive|definition|master|override|record|base|schema)$/;

/** What the usual endings make of some plurals, and what is right. */
const IRREGULAR: Readonly<Record<string, string>> = {
  analyse: 'analysis',
  bonuse: 'bonus',
  buse: 'bus',
  cach: 'cache',
  calory: 'calorie',
  campuse: 'campus',
  children: 'child',
  cooky: 'cookie',
  criteria: 'criterion',
  diagnose: 'diagnosis',
  movy: 'movie',
  new: 'news',
  nich: 'niche',
  quizze: 'quiz',
  sery: 'series',
  shelve: 'shelf',
  specy: 'species',
};

export function singularOf(word: string): string {
  const usual = singular(word);
  return Object.hasOwn(IRREGULAR, usual) ? IRREGULAR[usual]! : usual;
}

const FILE_PARTS = 'mimetype mime contenttype filesize filename bytesize extension';
const ADDRESS_PARTS = 'city zip zipcode postalcode postcode street address1';

/** Nouns with several meanings: the columns that show one of the less usual ones, and the noun that has only that one. */
const MEANINGS: Readonly<Record<string, readonly (readonly [columns: string, subject: string])[]>> = {
  account: [
    ['provideraccountid idtoken refreshtoken', 'oauth'],
    ['username password passwordhash displayname firstname avatar', 'user'],
    ['website industry fax', 'company'],
  ],
  application: [['coverletter resume applicantid candidateid', 'request']],
  article: [['price sku unit', 'product']],
  asset: [
    [`${FILE_PARTS} width`, 'media'],
    ['symbol ticker', 'security'],
  ],
  call: [['url statuscode responsecode', 'webhook']],
  card: [
    ['last4 lastfour expmonth cardnumber', 'creditcard'],
    ['url', 'link'],
  ],
  chapter: [['city country timezone', 'association']],
  client: [['secret clientsecret redirecturi redirecturis', 'application']],
  entry: [
    ['amount debit', 'transaction'],
    ['duration hours minutes', 'task'],
  ],
  event: [['payload properties useragent sessionid aggregateid', 'analyticsevent']],
  field: [['crop hectares acres soiltype', 'farm']],
  gateway: [['url apikey authorization', 'integration']],
  item: [['content body', 'post']],
  job: [['salary salarymin minsalary location employmenttype companyid', 'vacancy']],
  package: [['url version', 'plugin']],
  policy: [['premium deductible policynumber', 'insurancepolicy']],
  profile: [['symbol ticker', 'security']],
  provider: [['clientid clientsecret apikey issuer', 'integration']],
  resource: [[FILE_PARTS, 'file']],
  service: [['host port url baseurl apikey', 'integration']],
  session: [['token sessiontoken useragent ip ipaddress expiresat expires', 'login']],
  source: [['host hostname database', 'integration']],
  subscription: [['url endpoint', 'feed']],
  ticket: [['price pricecents seat seatnumber', 'admission']],
  visit: [['url ip useragent referrer', 'page']],
  team: [['coach stadium leagueid', 'sportsteam']],
  track: [['programid conferenceid eventid', 'subject']],
};

const AI = ['prompt systemprompt maxtokens topp inputtokens prompttokens', 'ai'] as const;

/** Columns whose meaning a neighbour decides, whatever the table is called. */
const NEIGHBOURS: Readonly<Record<string, readonly [columns: string, subject: string]>> = {
  state: [ADDRESS_PARTS, 'postaladdress'],
  name: ['lastname surname familyname', 'given'],
  agent: ['ip ipaddress', 'browser'],
  size: [`${FILE_PARTS} filepath`, 'file'],
  minute: ['hour', 'clock'],
  model: AI,
  temperature: AI,
};

/** What a thing with no known noun is, by the columns that describe it. */
const SHAPES: readonly (readonly [columns: string, subject: string])[] = [
  [FILE_PARTS, 'file'],
  ['firstname lastname birthday birthdate dateofbirth gender username', 'person'],
  ['ticker isin', 'security'],
  ['sku barcode price unitprice', 'product'],
  ['website industry vatnumber taxid', 'company'],
  [`${ADDRESS_PARTS} latitude lat`, 'place'],
  ['email phone mobile phonenumber', 'person'],
  ['amount', 'transaction'],
  ['body content excerpt publishedat', 'post'],
  ['host hostname port apikey clientsecret', 'integration'],
  ['cron cronexpression', 'job'],
  ['assigneeid duedate dueat', 'task'],
  ['startsat startat starttime', 'event'],
];

const subjects = new WeakMap<TableSpec, readonly (readonly string[])[]>();
const columnNames = new WeakMap<TableSpec, ReadonlySet<string>>();

/** The words of the entity's name and of the table's, in the singular. */
export function subjectWordsOf(table: TableSpec): readonly (readonly string[])[] {
  if (!subjects.has(table)) {
    const bare = (name: string): string[] => {
      const words = subjectIn(name).map(singularOf);
      while (words.length > 1 && WRAPPER.test(words.at(-1)!)) words.pop();
      return words;
    };
    subjects.set(table, [...new Set([table.label, table.name])].map(bare));
  }
  return subjects.get(table)!;
}

/** The noun for a table's rows. */
export const thingIn = (table: TableSpec): string => subjectWordsOf(table)[0]!.at(-1) ?? 'item';

/** The same with the word before it: `payment method`. */
export const thingInFull = (table: TableSpec): string => subjectWordsOf(table)[0]!.slice(-2).join(' ') || 'item';

/** The last two words as one, and then the last alone. */
export const endingsOf = (words: readonly string[]): string[] =>
  words.length > 1 ? [words.slice(-2).join(''), words.at(-1)!] : [...words];

export const subjectsOf = (table: TableSpec): string[] => [...new Set(subjectWordsOf(table).flatMap(endingsOf))];

function hasAnyOf(table: TableSpec, prefix: string, columns: string): boolean {
  if (!columnNames.has(table))
    columnNames.set(table, new Set(table.columns.map((column) => wordsIn(propertyNameOf(column)).join(''))));
  const names = columnNames.get(table)!;
  return columns.split(' ').some((name) => names.has(prefix + name));
}

/** A `contact_email` is the row's own, unless a contact is named too. */
export const isOnlyContact = (table: TableSpec, qualifier: readonly string[]): boolean =>
  qualifier.join() === 'contact' && !hasAnyOf(table, 'contact', 'name person firstname lastname fullname');

/**
 * What the column `key` describes, the most certain first. `qualifier` is the words before it in its name, which are none
 * if it describes the row. The other columns are read only if the names leave a doubt.
 */
export function* subjectsFor(table: TableSpec, qualifier: readonly string[], key: string): Generator<string> {
  const prefix = qualifier.join('');
  const named = qualifier.length > 0 ? endingsOf(qualifier) : subjectsOf(table);
  const beside = Object.hasOwn(NEIGHBOURS, key) ? NEIGHBOURS[key] : undefined;
  const isWholeName = key === 'name' && hasAnyOf(table, prefix, 'firstname givenname');
  if (beside && !isWholeName && hasAnyOf(table, prefix, beside[0])) yield beside[1];
  for (const noun of named) {
    const meanings = prefix === '' && Object.hasOwn(MEANINGS, noun) ? MEANINGS[noun]! : [];
    yield meanings.find(([columns]) => hasAnyOf(table, '', columns))?.[1] ?? noun;
  }
  if (key.startsWith('pass') && hasAnyOf(table, prefix, 'host hostname') && hasAnyOf(table, prefix, 'port'))
    yield 'server';
  if (key !== 'name' && key !== 'title' && key !== 'description') return;
  const subject = SHAPES.find(([columns]) => hasAnyOf(table, prefix, columns))?.[1];
  // Many things have an e-mail address or a birthday, but only a name is then sure to be a person's.
  if (subject && (subject !== 'person' || key === 'name')) yield subject;
}

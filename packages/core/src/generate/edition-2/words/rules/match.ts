import { classesOf } from '../../../guess/match.ts';
import { BUILT_IN, range } from '../../../guess/rules.ts';
import { wordsIn } from '../../../guess/words.ts';
import { propertyNameOf } from '../../../spec/names.ts';
import type { ColumnSpec, TableSpec } from '../../../spec/specs.ts';
import { CHOICES } from './choices.ts';
import { CODES } from './codes.ts';
import { CONTEXTS } from './contexts.ts';
import { DOCUMENTS } from './documents.ts';
import { LINKS } from './links.ts';
import { NAMES } from './names.ts';
import { NUMBERS } from './numbers.ts';
import { amongWords, type Guess, guessIn, type WordRule } from './rule.ts';
import { isOnlyContact, singularOf, subjectsFor, subjectsOf, subjectWordsOf, thingIn } from './subjects.ts';
import { SYSTEMS } from './systems.ts';
import { TRADES } from './trades.ts';
import { WRITINGS } from './writing.ts';

export interface WordMatch {
  readonly guess: Guess;
  /** The words of the name that the rule leaves, without those that make no difference. */
  readonly qualifier: string;
  /** The noun for what the column describes. */
  readonly thing: string;
  readonly reason: string;
  /** The rule is only for things like this one. */
  readonly isOfSubject?: boolean;
}

const OWN_RULES: Readonly<Record<string, () => readonly WordRule[]>> = {
  text: () => [...CONTEXTS, ...SYSTEMS, ...TRADES, ...NAMES, ...WRITINGS, ...CODES, ...LINKS, ...CHOICES],
  integer: () => NUMBERS,
  decimal: () => NUMBERS,
  json: () => DOCUMENTS,
  bigint: () => [['start time, end time, since, until, date, expires', range(1.75e12, 1.767e12)]],
  array: () => [
    ['scope, permission', amongWords('read, write')],
    ['role', amongWords('user, admin')],
    ['transport', amongWords('internal, usb, nfc')],
    ['grant, grant type', amongWords('authorization_code, refresh_token')],
    ['allow list, deny list, block list, whitelist, blacklist, recipient', 'email'],
    ['event, trigger', amongWords('created, updated, deleted')],
  ],
};

/** The rules for a name, in the order in which they are written. */
type RuleFinder = (name: string) => WordRule[];

const finders = new Map<string, RuleFinder>();

/**
 * For a class of types, with the first edition's rules behind this one's. A schema asks for a few hundred of some 2,000
 * names, so searching one text of them all, `,name,name,#rule,`, is quicker than building a map.
 */
function finderFor(typeClass: string): RuleFinder {
  if (finders.has(typeClass)) return finders.get(typeClass)!;
  const inherited = BUILT_IN.flatMap(([types, rules]) => (types.split(' ').includes(typeClass) ? rules : []));
  const rules = [...(OWN_RULES[typeClass]?.() ?? []), ...inherited];
  const text = `,${rules.map((rule, at) => `${rule[0]},#${at},`).join('')}`.replace(/\s+/g, '');
  const known = new Map<string, WordRule[]>();
  function find(name: string): WordRule[] {
    if (known.has(name)) return known.get(name)!;
    const found: WordRule[] = [];
    for (let at = text.indexOf(`,${name},`); at >= 0; at = text.indexOf(`,${name},`, at)) {
      at = text.indexOf('#', at);
      found.push(rules[Number(text.slice(at + 1, text.indexOf(',', at)))]!);
    }
    known.set(name, found);
    return found;
  }
  finders.set(typeClass, find);
  return find;
}

const subjectLists = new Map<string, string>();

function isFor(of: string, subject: string): boolean {
  if (!subjectLists.has(of)) subjectLists.set(of, `,${of.replace(/\s/g, '')},`);
  return subjectLists.get(of)!.includes(`,${subject},`);
}

/** A `display_name` is a name, and a `work_email` is the same person's. */
const NEUTRAL =
  /^(display|short|long|full|meta|seo|og|internal|public|default|current|new|old|previous|primary|main|custom|original|normalized|canonical|preferred|personal|work|home|official|unconfirmed|pending|raw|cached|encrypted|localized|translated|rendered|formatted|additional|extra|background|initial|edited|suggested|native|english|friendly|pretty|common|final|unverified|published|unpublished|draft|sort|unique|plain|text|html|other|rich|markdown)$/;
/** What may follow a name and leave its meaning: a format, a language or a state. */
const TRAILING =
  /^(text|str|string|raw|json|html|md|value|override|cache|snapshot|list|en|de|fr|es|ar|ru|dark|light|small|medium|large|thumb|encrypted|cached|template|parsed|vector|short|long|hex|normalized|lower|usd|eur|kg|g|cm|mm|m)$/;
const FREE_TEXT =
  /^(description|summary|body|content|bio|note|comment|message|title|question|answer|review|hint|help|footer)$/;
const BOUNDS = ['min', 'max', 'minimum', 'maximum', 'avg', 'average'];
const PREPOSITION = /^(of|for|per|in|to|from|by|on|at|as|with|before|after)$/;
/** What a name that is written as one word may end in: `maxlength` is a length. */
const GLUED =
  /^(.{3,}?)(id|url|name|date|type|code|count|length|token|key|path|size|number|time|text|hash|color|port)$/;
const ONE_WORD =
  /^(context|candidate|mandate|android|hybrid|liquid|invalid|prototype|monkey|hockey|account|passport|transport|support|airport)$/;

/** The name as it stands, and then with less and less of its end. */
function* readingsOf(name: string): Generator<{ words: string[]; number: string }> {
  const words = wordsIn(name);
  const number = /^\d/.test(words.at(-1) ?? '') ? words.pop()! : '';
  if (number) yield { words: [...words, number], number: '' };
  if (words.length > 2 && words[1] === 'of' && /^(number|num|no|nr)$/.test(words[0]!))
    yield { words: [singularOf(words.at(-1)!), 'count'], number };
  // A `salary_max` is a salary.
  if (words.length > 1 && BOUNDS.includes(words.at(-1)!)) yield { words: words.slice(0, -1), number };
  const cut = words.findIndex((word, at) => at > 0 && at < words.length - 1 && /^(per|for)$/.test(word));
  if (cut > 0) yield { words: words.slice(0, cut), number };
  const bare = words.slice(0, words.findLastIndex((word, at) => at === 0 || !TRAILING.test(word)) + 1);
  const isFormat = /^(html|json|value|text)$/.test(words.at(-1) ?? '');
  // A `description_text` is a description, but a `button_text` is no button.
  if (isFormat && FREE_TEXT.test(bare.at(-1) ?? '')) yield { words: bare, number };
  yield { words, number: number === '1' || isFormat ? '' : number };
  if (bare.length < words.length) yield { words: bare, number };
  const head = words.findIndex((word, at) => at > 0 && PREPOSITION.test(word));
  if (head > 0) yield { words: words.slice(0, head), number };
  const glued = GLUED.exec(words.at(-1) ?? '');
  if (glued && !ONE_WORD.test(glued[0])) yield { words: [...words.slice(0, -1), glued[1]!, glued[2]!], number };
}

const hasNameRule = (rulesFor: RuleFinder, table: TableSpec): boolean =>
  subjectsOf(table).some((subject) =>
    rulesFor('name').some(([, , of]) => of && subject !== 'account' && isFor(of, subject)),
  );

function* matchesIn(rulesFor: RuleFinder, table: TableSpec, words: string[], number: string): Generator<WordMatch> {
  for (let at = 0; at <= words.length; at++) {
    const isPrefix = at === words.length;
    const key = isPrefix ? `${words[0]}*` : words.slice(at).join('');
    const one = singularOf(key);
    const rules = one === key ? rulesFor(key) : [...rulesFor(key), ...rulesFor(one)];
    // A `display_name` is a person's only if the row is nothing else.
    if (rules.length === 0 || (key === 'displayname' && hasNameRule(rulesFor, table))) continue;
    const rest = (isPrefix ? words.slice(1) : words.slice(0, at)).filter((word) => !NEUTRAL.test(word));
    const own = subjectsOf(table);
    // `user_email` in `users` is the row's own.
    const isOwn = rest.length === 0 || own.includes(rest.join('')) || isOnlyContact(table, rest);
    const qualifier = (isOwn ? '' : rest.join('')) + number;
    const thing = isOwn ? thingIn(table) : rest.at(-1)!;
    const reason = `guessed by the rule for '${key}'`;
    for (const subject of rules.some((rule) => rule[2]) ? subjectsFor(table, isOwn ? [] : rest, key) : [])
      for (const [, use, of] of rules)
        if (of && isFor(of, subject))
          yield { guess: guessIn(use), qualifier, thing, reason: `${reason} of '${subject}'`, isOfSubject: true };
    // A `browser_name` or a `browser_type` holds what a `browser` does.
    if ((key === 'name' || key === 'type') && !isOwn)
      for (const [, use, of] of rulesFor(rest.at(-1)!))
        if (!of && guessIn(use).words) yield { guess: guessIn(use), qualifier, thing, reason };
    for (const [, use, of] of rules) if (!of) yield { guess: guessIn(use), qualifier, thing, reason };
  }
}

/** The classes of the column's type that this edition has rules of its own for. */
export const wordClassesOf = (column: ColumnSpec): string[] =>
  classesOf(column).flatMap((name) => (name === 'array' ? [name, 'text'] : Object.hasOwn(OWN_RULES, name) ? name : []));

/** The rules for a text column that has the name of the table: `order_status` for `order_statuses`. */
export const matchesOfSubject = (table: TableSpec): Generator<WordMatch> =>
  matchesIn(finderFor('text'), table, [...subjectWordsOf(table)[0]!], '');

const SELF_NAMED = /^(address|code|domain|email|ip|phone|tag|token)$/;

/** The built-in rules for a column, best first: those for more of its name, and among them those for its subject. */
export function* builtInMatches(column: ColumnSpec, classes: readonly string[]): Generator<WordMatch> {
  // The `value` of a row of `api_keys` is an API key.
  if (/^(value|content|text)$/.test(column.name) && classes.includes('text'))
    for (const match of matchesOfSubject(column.table))
      if (SELF_NAMED.test(match.guess.keys.valuesKind ?? '')) yield match;
  for (const name of new Set([column.name, propertyNameOf(column)]))
    for (const { words, number } of readingsOf(name))
      for (const typeClass of classes.toSorted()) yield* matchesIn(finderFor(typeClass), column.table, words, number);
}

/** The rule for the name of what a column is named after: an `airline` holds what an `airline_name` would. */
export function matchAsName(column: ColumnSpec): WordMatch | undefined {
  const words = [...wordsIn(propertyNameOf(column)).map(singularOf), 'name'];
  const [match] = matchesIn(finderFor('text'), column.table, words, '');
  return match?.isOfSubject && match.qualifier !== '' ? match : undefined;
}

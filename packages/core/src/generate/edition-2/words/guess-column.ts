import { isInteger, isJson, isNumber, isText } from '../../../types/classes.ts';
import { type ValueSettings, valueKeys } from '../../config/column-keys.ts';
import { Problems } from '../../config/config-error.ts';
import type { ValueConfig } from '../../config/config-types.ts';
import { Place } from '../../config/place.ts';
import { adoptGuess, type Keys } from '../../guess/adopt.ts';
import { awaitsGuess, fitted } from '../../guess/guess-values.ts';
import { classesOf, matchesOf } from '../../guess/match.ts';
import { skewed } from '../../guess/rules.ts';
import { wordsIn } from '../../guess/words.ts';
import { largestOf } from '../../pools/number-ranges.ts';
import { defaultOf } from '../../pools/value-pool.ts';
import { propertyNameOf } from '../../spec/names.ts';
import { type ColumnSpec, keysOf } from '../../spec/specs.ts';
import { wordsOf } from '../../vocabulary/bundles.ts';
import { isTextKind } from '../../vocabulary/kind-names.ts';
import { namesOnlyLanguage } from '../tables/translations.ts';
import { textDefaultOf, type WordContext } from './notes.ts';
import { builtInMatches, matchAsName, type WordMatch, wordClassesOf } from './rules/match.ts';
import { code, type Guess, guessIn, ofKind, seldom } from './rules/rule.ts';
import { thingIn, thingInFull } from './rules/subjects.ts';
import { inTitleCase } from './vocabulary/spelling.ts';
import { ColumnWording, formOfAny } from './wording.ts';

/** An integer with such a name stands for an enum's member. */
const CODED =
  /^(status|state|type|kind|role|mode|category|visibility|gender|sex|source|severity|method|provider|platform|permission|access|plan|format|action|reason|direction|channel|frequency|result|scope|strategy|policy|option)$/;
const CODES_REASON = 'its name says that it holds the codes of an enum';
/** The most that a range may exceed the column's default by, as a factor. */
const FARTHEST = 50;
/** The highest default that a run of codes is taken to lead up to. */
const HIGHEST_CODE = 5;
/** The kinds whose values look right beside any default. */
const PROSE_KIND =
  /Name$|^(label|title|task|product|company|description|productDescription|article|bio|comment|timezone)$/;
/** The share of the rows in which a nullable column that no rule names is NULL. */
const UNKNOWN_NULLS = 0.5;
const UNKNOWN_WORD = seldom(code('{basic|custom|default|standard}{-#}', '{letter+}{#}'), UNKNOWN_NULLS);
const UNKNOWN_REMARK = seldom(ofKind('description', '{followUp}{ #}'), UNKNOWN_NULLS);
const EMPTY_LIST = seldom({ values: [[]] }, UNKNOWN_NULLS);
const EMPTY_OBJECT = seldom({ values: [{}] }, UNKNOWN_NULLS);
const SMALL_NUMBER = guessIn(skewed(1, 100, 8, 0.01));

const settingsRead = new WeakMap<ValueConfig, ValueSettings>();

function settingsOf(keys: ValueConfig): ValueSettings {
  if (!settingsRead.has(keys))
    settingsRead.set(keys, valueKeys.read(new Place(keys), { problems: new Problems(), key: 'use', example: '' })!);
  return settingsRead.get(keys)!;
}

const folded = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '').replace('cancelled', 'canceled');

/** A default tells which words the app uses, and how it writes them. Undefined if it is not among these. */
function wordsLike(usual: string | undefined, words: readonly string[]): readonly string[] | undefined {
  if (usual === undefined) return words;
  const own = words.find((word) => folded(word) === folded(usual));
  if (own === undefined) return undefined;
  if (own === usual) return words;
  const joint = /[-_ ]/.exec(usual)?.[0] ?? (/^[A-Z][a-z]+$/.test(usual) ? ' ' : '_');
  const recase = (word: string): string =>
    usual === usual.toUpperCase() ? word.toUpperCase() : /^[A-Z]/.test(usual) ? inTitleCase(word) : word.toLowerCase();
  return words.map((word) => (word === own ? usual : recase(word).replace(/[_ ]/g, joint)));
}

/** The first is the most common, and the default is as common as that. */
function weighted(values: readonly unknown[], usual: unknown): Keys {
  const weights = values.map((value, at) => (at === 0 || value === usual ? 12 : Math.max(1, 5 - at)));
  return { values, weights };
}

interface Choice {
  readonly keys: Keys;
  readonly guess?: Guess;
}

function choiceOfWords(column: ColumnSpec, { words, keys }: Guess): Choice | undefined {
  const { length = Infinity } = column.valueType.element ?? column.valueType;
  const usual = textDefaultOf(column);
  const values = wordsLike(usual, wordsOf(words!))?.filter((word) => word.length <= length);
  if (!values?.length) return undefined;
  if (column.type.element) return { keys: { values } };
  if (keysOf(column).length === 0) return { keys: { ...settingsOf(keys), ...weighted(values, usual) } };
  const guess = code(`${formOfAny(values)}{_#}`);
  return { keys: settingsOf(guess.keys), guess };
}

function choiceOfNumbers(column: ColumnSpec, use: ValueSettings): Keys | undefined {
  const usual = Number(defaultOf(column) ?? 0);
  // Most rows keep a default such as a limit of 500, and the others stay near it.
  const isNear = (value: unknown): boolean => usual <= 1 || (Number(value) >= usual / 4 && Number(value) <= usual * 4);
  if (use.values && !use.values.every(isNear)) {
    const values = [...new Set([usual, ...use.values.filter(isNear)])];
    return choiceOfNumbers(column, { ...use, ...weighted(values, usual) });
  }
  if (use.values) {
    const fits = (value: unknown): boolean =>
      Math.abs(Number(value)) <= largestOf(column.valueType) && (Number(value) >= 0 || column.type.bounds?.[0] !== 0);
    return keysOf(column).length === 0 && use.values.every(fits) ? use : undefined;
  }
  // A default far from the range shows that the column has another unit.
  const [low = 0, high = 0] = (use.valuesRange ?? []) as number[];
  const isFar = usual > high || usual < low / 2 || (usual !== 1 && usual < high / FARTHEST);
  return usual > 0 && isFar ? undefined : fitted({ use, isOwn: false }, column);
}

/** A rule's keys as they suit the column, or undefined if they cannot. */
function choiceOf(column: ColumnSpec, { guess, thing }: WordMatch, { language }: WordContext): Choice | undefined {
  if (guess.words) return choiceOfWords(column, guess);
  const use = settingsOf(guess.keys);
  const { valueType: type, seed } = column;
  const { valuesKind: kind } = use;
  if (kind && isTextKind(kind)) {
    const usual = textDefaultOf(column);
    const isAlike = PROSE_KIND.test(kind) || (kind === 'color' && usual?.[0] === '#');
    if (usual !== undefined && !isAlike && keysOf(column).length === 0) return { keys: { values: [usual] } };
    const fits = new ColumnWording(language, thing, guess).values(kind, type.element ?? type, seed);
    return fits && { keys: use, guess };
  }
  if (isText(type.element ?? type) && use.values && textDefaultOf(column) === undefined) {
    const { length = Infinity } = type.element ?? type;
    // For an array, a value that starts with a brace would be read as the whole of one.
    const fit = use.values.every(
      (value) => String(value).length <= length && !(type.element && /^[[{]/.test(String(value))),
    );
    return fit && keysOf(column).length === 0 ? { keys: use } : undefined;
  }
  if (use.ignore) return { keys: use };
  if (isJson(type) && use.values) return keysOf(column).length > 0 || column.default ? undefined : { keys: use };
  const keys = isNumber(type) ? choiceOfNumbers(column, use) : fitted({ use, isOwn: false }, column);
  return keys && { keys };
}

/** Enums start at 0 or at 1, so with no default only the codes that both kinds have are safe. */
function codesOf(column: ColumnSpec): Keys {
  const given = defaultOf(column);
  const usual = given === undefined ? undefined : Number(given);
  if (usual === undefined) return weighted([1, 2], usual);
  if (usual < 0 || usual > HIGHEST_CODE) return { values: [given] };
  const others = usual === 0 ? [1, 2] : Array.from({ length: Math.max(2, usual) }, (_, at) => at + 1);
  return weighted([...new Set([usual, ...others])], usual);
}

function holdsCodes(column: ColumnSpec): boolean {
  const words = wordsIn(propertyNameOf(column));
  const isHttp = /^(http|response)$/.test(words.at(-2) ?? '') || Number(defaultOf(column)) === 200;
  const isCoded = CODED.test(words.at(-1) ?? '') || /^(enum|cd)$/.test(words.at(-1) ?? '');
  return isInteger(column.type) && isCoded && !isHttp && keysOf(column).length === 0;
}

/** For a column that no rule names: the values that are least likely to trouble the app. */
function lastResort(column: ColumnSpec): WordMatch | undefined {
  const words = wordsIn(propertyNameOf(column)).filter((word) => !/^\d/.test(word));
  const match = { qualifier: '', thing: words.join(' '), reason: 'no hint and no rule names it' };
  const usual = defaultOf(column);
  if (keysOf(column).length > 0 || words.length === 0) return undefined;
  if (isJson(column.type)) return { ...match, guess: /[^su]s$/.test(words.at(-1)!) ? EMPTY_LIST : EMPTY_OBJECT };
  if (column.type.element) return { ...match, guess: usual === undefined ? UNKNOWN_WORD : guessIn({ ignore: true }) };
  // A long name asks a question of a form, and a short one names a setting.
  if (isText(column.type) && textDefaultOf(column) === undefined)
    return (
      matchAsName(column) ?? {
        ...match,
        guess: words.length > 2 && !column.type.length ? UNKNOWN_REMARK : UNKNOWN_WORD,
      }
    );
  if (!isNumber(column.type) || words.at(-1) === 'id' || Object.keys(column.limits).length > 0) return undefined;
  // Text of that name would be one of a few words, so the number is the code of one.
  const [asText] = isInteger(column.type) ? builtInMatches(column, ['text']) : [];
  if (asText?.guess.words) return { ...match, guess: guessIn(codesOf(column) as ValueConfig), reason: CODES_REASON };
  return { ...match, guess: Number(usual ?? 0) === 0 ? SMALL_NUMBER : guessIn({ values: [Number(usual)] }) };
}

/** An empty name or a price of 0 is a default that rows seldom keep. */
function isPlaceholder(column: ColumnSpec, { valuesRange, values }: Keys): boolean {
  const usual = defaultOf(column);
  if (usual === undefined) return false;
  if (isText(column.type)) return String(usual).trim() === '';
  return isNumber(column.type) && Number(usual) === 0 && Number((valuesRange ?? values)?.[0]) > 0;
}

function adoptOwnRule(column: ColumnSpec): void {
  for (const match of column.table.guesses.length > 0 ? matchesOf(column) : []) {
    const keys = match.isOwn ? fitted(match, column) : undefined;
    if (keys) adoptGuess(column, keys, match.reason);
    if (keys || !match.isOwn) return;
  }
}

/** Most rows keep the default of a flag that no rule names. */
function leanToDefault(column: ColumnSpec): void {
  const usual = defaultOf(column);
  if (column.type.kind === 'boolean' && usual !== undefined && awaitsGuess(column) && keysOf(column).length === 0)
    adoptGuess(column, { probability: usual ? 0.8 : 0.2 }, 'most rows keep its default');
}

/** For dates, times and flags, whose rules are the first edition's. */
function guessByFirstRules(column: ColumnSpec): void {
  if (awaitsGuess(column)) adoptOwnRule(column);
  const isFree = awaitsGuess(column);
  const given = column.settings.valuesKind;
  column.meaning = given && { kind: given, qualifier: '' };
  for (const { guess, qualifier, reason } of builtInMatches(column, classesOf(column))) {
    const use = settingsOf(guess.keys);
    const keys = isFree ? fitted({ use, isOwn: false }, column) : use;
    if (!keys) continue;
    const kind = given ?? keys.valuesKind;
    column.meaning = kind && { kind, qualifier };
    if (isFree) adoptGuess(column, keys, reason);
    return;
  }
}

/** Takes the first rule that fits: the config's, or else ours. The name gives the column its meaning either way. */
export function guessColumn(column: ColumnSpec, context: WordContext): void {
  const { language, notes } = context;
  const classes = wordClassesOf(column);
  if (classes.length === 0) {
    guessByFirstRules(column);
    leanToDefault(column);
    if (column.settings.valuesKind) column.wording = new ColumnWording(language, thingIn(column.table));
    return;
  }
  if (awaitsGuess(column)) adoptOwnRule(column);
  if (awaitsGuess(column) && namesOnlyLanguage(column))
    adoptGuess(column, { values: [(language.tag ?? 'en').split('-')[0]!] }, 'each row has one translation');
  if (awaitsGuess(column) && holdsCodes(column)) adoptGuess(column, codesOf(column), CODES_REASON);
  const isFree = awaitsGuess(column);
  const given = column.settings.valuesKind;
  let found: WordMatch | undefined;
  let choice: Choice | undefined;
  for (const match of builtInMatches(column, classes)) {
    choice = isFree ? choiceOf(column, match, context) : undefined;
    if (choice || !isFree) found = match;
    if (found) break;
  }
  const isNamed = found !== undefined;
  if (isFree && !found) {
    found = lastResort(column);
    choice = found && choiceOf(column, found, context);
  }
  if (choice) {
    adoptGuess(column, choice.keys, found!.reason);
    column.skipsDefault = isNamed && (isPlaceholder(column, choice.keys) || /itude$/.test(found!.guess.role ?? ''));
  }
  const { guess, qualifier = '', thing = thingIn(column.table) } = found ?? {};
  const kind = given ?? (isNamed ? settingsOf(guess!.keys).valuesKind : undefined);
  column.meaning = kind && { kind, qualifier };
  column.wording = new ColumnWording(
    language,
    thing === thingIn(column.table) ? thingInFull(column.table) : thing,
    choice?.guess,
  );
  notes.set(column, { topic: given ?? guess?.role ?? kind, qualifier, thing, isOurs: isFree || given !== undefined });
}

import type { DataType } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { type Part, phraseSet } from '../value-sets/phrases.ts';
import { bundle, wordsOf } from '../vocabulary/bundles.ts';
import { type PlaceKind, towns } from '../vocabulary/geography.ts';
import type { TextKindName } from '../vocabulary/kind-names.ts';
import { VOCABULARY } from '../vocabulary/terms.ts';
import { ADJECTIVES, NOUNS } from '../vocabulary/words.ts';
import { isOpaque, type OpaqueKind, opaqueValues } from './opaque-kinds.ts';

/**
 * The forms of each kind, best first. `{name}` is a word of that list, in lower case if it ends in `-` and with a capital
 * if in `+`. `{3}` is three digits. `{#}` is where a number goes if more values are needed, after any text inside its braces.
 */
export const FORMS: Readonly<Record<Exclude<TextKindName, OpaqueKind>, readonly string[]>> = {
  code: ['{letter+}{letter+}{letter+}-{4}{#}', '{letter+}{letter+}{2}{#}'],
  firstName: ['{forename}{ #}'],
  lastName: ['{surname}{ #}'],
  fullName: ['{forename} {surname}{ #}', '{forename}{ #}'],
  gender: ['{gender}'],
  jobTitle: ['{seniority} {job}{ #}'],
  email: ['{forename-}.{surname-}{#}@{domain}', '{forename-}{#}@example.com', '{letter}{letter}{letter}{#}@a.test'],
  username: ['{forename-}_{surname-}{#}', '{forename-}{#}'],
  phone: ['+1-{area}-555-01{2}', '{area}55501{2}', '+1-{area}-555-{4}', '+999{7}{#}'],
  address: ['{digit}{1} {street} {way}', '{digit}{1} {street} {way}, Unit {1}{#}'],
  city: ['{city}', '{cities}{ #}'],
  region: ['{region}{ #}'],
  postalCode: ['{digit}{4}{#}'],
  country: ['{country}', '{countries}{ #}'],
  countryCode: ['{countryCode}'],
  currency: ['{currency}'],
  locale: ['{locale}', '{language}'],
  language: ['{language}'],
  timezone: ['{timezone}'],
  company: ['{brand} {trade}{ #}', '{brand}{ #}'],
  department: ['{department}', '{office} {department}{ #}'],
  product: ['{style} {item}', '{style} {shade} {item}{ #}'],
  category: ['{category}', '{shelf} {category}{ #}'],
  tag: ['{tag}{ #}'],
  label: ['{adjective+} {noun+}{ #}', '{noun+}{ #}'],
  title: ['{opening} {topic}{ #}', '{topic}{ #}'],
  task: ['{action} {chore}{ #}'],
  slug: ['{adjective}-{noun}{-#}'],
  description: ['{lead} {subject}. {closing}.', '{lead} {subject}.'],
  productDescription: ['{pitch}. It {merit}. {promise}.', '{pitch}.'],
  article: ['{hook}. {middle}. {ending}.', '{hook}.'],
  bio: ['{persona}. {pastime}.', '{persona}.'],
  comment: ['{reaction}. {remark}.', '{reaction}.'],
  url: ['https://{adjective}-{noun}{-#}.{domain}', 'https://{noun}{#}.test'],
  imageUrl: ['https://images.example.com/{adjective}-{noun}{-#}.jpg'],
  domain: ['{adjective}-{noun}{-#}.{domain}'],
  path: ['/{section}/{adjective}-{noun}{-#}'],
  fileName: ['{document}-{3}{#}.pdf'],
  mimeType: ['{mimeType}'],
  ip: ['{network}.{octet}', '10.{octet}.{octet}.{octet}'],
  macAddress: ['02:00:{byte}:{byte}:{byte}:{byte}'],
  userAgent: ['Mozilla/5.0 ({system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/13{1}.0.0.0 Safari/537.36'],
  version: ['{major}.{1}.{1}{#}'],
  color: ['#{byte}{byte}{byte}'],
};

const counting = (first: number, count: number, format: (n: number) => string = String): string[] =>
  Array.from({ length: count }, (_, at) => format(first + at));

const COMPUTED: Readonly<Record<string, () => readonly string[]>> = {
  forename: () => [...bundle('female-forenames'), ...bundle('male-forenames')],
  surname: () => bundle('surnames'),
  cities: () => bundle('cities'),
  countries: () => bundle('countries'),
  adjective: () => wordsOf(ADJECTIVES),
  noun: () => wordsOf(NOUNS),
  letter: () => counting(97, 26, String.fromCharCode),
  digit: () => counting(1, 9),
  major: () => counting(1, 4),
  octet: () => counting(100, 155),
  byte: () => counting(0, 256, (n) => n.toString(16).padStart(2, '0')),
};

const lists = new Map<string, readonly string[]>();

export function listNamed(name: string): readonly string[] {
  const bare = name.replace(/[-+]$/, '');
  const recase = (word: string): string =>
    name.endsWith('-') ? word.toLowerCase() : word[0]!.toUpperCase() + word.slice(1);
  const read = (): readonly string[] =>
    COMPUTED[name]?.() ??
    (VOCABULARY[name] ? wordsOf(VOCABULARY[name]) : towns().map((town) => town[name as PlaceKind]));
  if (!lists.has(name)) lists.set(name, bare === name ? read() : listNamed(bare).map(recase));
  return lists.get(name)!;
}

/** The words of the list that a form names. */
export type ListReader = (name: string) => readonly string[];

export function formParts(form: string, digits: number, listOf: ListReader): Part[] {
  return form.split(/\{(.*?)\}/).flatMap((piece, at): Part[] => {
    if (at % 2 === 0) return piece === '' ? [] : [piece];
    if (piece.endsWith('#')) return digits > 0 ? [piece.slice(0, -1), digits] : [];
    return [Number(piece) || listOf(piece)];
  });
}

const MOST_DIGITS = 15;

/**
 * Sorted values of a kind that fit a text type: `atLeast` of them, and `wanted` if a form has that many with no number.
 * Undefined if no form does.
 */
export function kindValues(
  kind: TextKindName,
  type: DataType,
  seed: number,
  atLeast = 1,
  wanted = atLeast,
): ValueSet | undefined {
  return isOpaque(kind)
    ? opaqueValues(kind, type, seed, atLeast)
    : formValues(FORMS[kind], listNamed, type, atLeast, wanted);
}

/** The same for any forms. */
export function formValues(
  forms: readonly string[],
  listOf: ListReader,
  type: DataType,
  atLeast = 1,
  wanted = atLeast,
): ValueSet | undefined {
  let enough: ValueSet | undefined;
  for (const form of forms) {
    const set = phraseSet(formParts(form, 0, listOf), type);
    if (set && set.size >= Math.max(atLeast, wanted)) return set;
    if (set && set.size >= atLeast && set.size > (enough?.size ?? 0)) enough = set;
  }
  for (const form of enough ? [] : forms.filter((each) => each.includes('#}'))) {
    for (let digits = 1; digits <= MOST_DIGITS; digits++) {
      const set = phraseSet(formParts(form, digits, listOf), type);
      if (!set) break;
      if (set.size >= atLeast) return set;
    }
  }
  return enough;
}

import type { DataType } from '../../../model/data-type.ts';
import type { ValueSet } from '../../../model/value-set.ts';
import { isOpaque, opaqueValues, randomTexts } from '../../pools/opaque-kinds.ts';
import { FORMS, formParts, formValues, type ListReader, listNamed } from '../../pools/text-kinds.ts';
import type { Wording } from '../../spec/specs.ts';
import { bundle, wordsOf } from '../../vocabulary/bundles.ts';
import { isTextKind, type KindName, type TextKindName } from '../../vocabulary/kind-names.ts';
import type { Guess } from './rules/rule.ts';
import { allCountries, type Country } from './vocabulary/geography.ts';
import type { Language } from './vocabulary/language.ts';
import { PROSE } from './vocabulary/prose.ts';
import { capitalised, inAscii } from './vocabulary/spelling.ts';

/** Where this edition's usual forms of a kind differ from the first's. */
const USUAL_FORMS: Partial<Record<TextKindName, readonly string[]>> = {
  title: ['{angle} {topic}{ #}', '{topic}{ #}'],
  task: ['{change} {feature} {scope}{ #}', '{change} {feature}{ #}'],
  comment: ['{greeting.} {point.} {signOff.}{ #}', '{greeting.} {point.}', '{greeting.}'],
  article: ['{hook}. {middle}. This is the story of our year with {topic-}. {ending}.{ #}', '{hook}.'],
  label: ['{purpose} {Collection|Group|List|Plan|Program}{ #}', '{purpose}{ #}'],
  slug: ['{brand-}-{tag}{-#}', '{tag}{-#}'],
  url: ['https://{brand-}.example.com/{section}/{tag}{-#}', 'https://{noun}{#}.test'],
  imageUrl: ['https://images.example.com/{byte}{byte}{byte}{byte}{#}.jpg'],
  domain: ['{brand-}{-#}.{domain}'],
  path: ['/{section}/{tag}{-#}'],
  code: ['{letter+}{letter+}{letter+}-{4}{#}', '{letter+}{letter+}{2}{#}', '{letter+}{letter+}{#}'],
  locale: ['{locale}', '{everyLocale}', '{locale}{-x-#}', '{language}'],
  language: ['{language}', '{everyLanguage}', '{everyLocale}', '{language}{-x-#}'],
  countryCode: ['{countryCode}', '{everyCountryCode}'],
  currency: ['{currency}', '{everyCurrency}'],
  color: [
    '#{0ea5e9|10b981|14b8a6|3b82f6|6366f1|64748b|84cc16|8b5cf6|d946ef|ec4899|ef4444|f59e0b|f97316}',
    '#{byte}{byte}{byte}',
    '{byte}{byte}{byte}',
  ],
};

/** Longer lists of valid codes, for a key that needs more than the usual ones. */
const CODES_OF_COUNTRIES: Readonly<Record<string, (country: Country) => string>> = {
  everyLocale: ({ locale }) => locale,
  everyLanguage: ({ locale }) => locale.split('-')[0]!,
  everyCountryCode: ({ code }) => code,
  everyCurrency: ({ currency }) => currency,
};

/** The fewest characters of a token that are left to chance. */
const FEWEST_RANDOM = 6;

const readers = new WeakMap<Language, ListReader>();

/** Beside the first edition's lists: `{a|b}` lists its words itself, and `{name.}` ends each with a full stop. */
export function listsOf(language: Language): ListReader {
  const known = readers.get(language);
  if (known) return known;
  const lists = new Map<string, readonly string[]>();
  function make(name: string): readonly string[] {
    if (name.includes('|')) return name.split('|');
    if (Object.hasOwn(CODES_OF_COUNTRIES, name)) return allCountries().map(CODES_OF_COUNTRIES[name]!);
    const bare = name.slice(0, -1);
    if (name.endsWith('.')) return read(bare).map((text) => (text.endsWith('?') ? text : `${text}.`));
    if (name.endsWith('-') && language.list(bare)) {
      const spelled = read(bare).map((word) => inAscii(word).replace(/[^a-z]/g, ''));
      return spelled.every((word) => word !== '') ? spelled : listNamed(name);
    }
    const own = language.list(name) ?? (Object.hasOwn(PROSE, name) ? wordsOf(PROSE[name]!) : undefined);
    if (own) return own;
    return /^(fe)?maleName$/.test(name)
      ? bundle(name === 'maleName' ? 'male-forenames' : 'female-forenames')
      : listNamed(name);
  }
  function read(name: string): readonly string[] {
    if (!lists.has(name)) lists.set(name, make(name));
    return lists.get(name)!;
  }
  readers.set(language, read);
  return read;
}

/** A form for one of some words. */
export const formOfAny = (words: readonly string[]): string => (words.length > 1 ? `{${words.join('|')}}` : words[0]!);

const longestInList = new WeakMap<readonly string[], number>();

/** Infinity unless the words are letters and spaces that keep their order, and stay apart, in lower case. */
function longestOrderly(list: readonly string[]): number {
  if (!longestInList.has(list)) {
    const lower = [...new Set(list)].sort().map((word) => word.toLowerCase());
    const isOrderly = lower.every(
      (word, at) =>
        /^[a-z\d]+( [a-z\d]+)*$/.test(word) &&
        (at === 0 || (lower[at - 1]! < word && !word.startsWith(`${lower[at - 1]} `))),
    );
    longestInList.set(list, isOrderly ? Math.max(...lower.map(({ length }) => length)) : Infinity);
  }
  return longestInList.get(list)!;
}

/** The text of one column. Other kinds than the guess's, which a case of `when` may name, have their usual forms. */
export class ColumnWording implements Wording {
  readonly standIn: string;
  readonly #language: Language;
  readonly #guess: Guess | undefined;
  readonly #thing: string;
  readonly #noun: string;
  readonly #isFinal: boolean;

  /** A guess that `isFinal` suits the language already. */
  constructor(language: Language, thing: string, guess?: Guess, isFinal = false) {
    this.#language = language;
    this.#guess = guess;
    this.#thing = thing;
    this.#isFinal = isFinal;
    this.#noun = thing.slice(thing.lastIndexOf(' ') + 1);
    this.standIn = /^[a-z]+$/.test(this.#noun) ? this.#noun : 'item';
  }

  #formsOf(kind: TextKindName): readonly string[] {
    const own = this.#guess?.keys.valuesKind === kind ? this.#guess.forms : undefined;
    const forms = (this.#isFinal && own) || this.#language.forms(kind) || own || USUAL_FORMS[kind];
    return (forms ?? (isOpaque(kind) ? [] : FORMS[kind])).map((form) =>
      form.replace('{Thing}', capitalised(this.#noun)).replace('{Phrase}', capitalised(this.#thing)),
    );
  }

  readonly values = (
    kind: TextKindName,
    type: DataType,
    seed: number,
    atLeast = 1,
    wanted = atLeast,
  ): ValueSet | undefined => {
    const random = this.#guess?.keys.valuesKind === kind ? this.#guess.random : undefined;
    if (random) {
      const length = Math.min(random.length, type.length ?? Infinity);
      return length < random.start.length + FEWEST_RANDOM
        ? undefined
        : randomTexts({ ...random, length }, type, seed, atLeast);
    }
    const forms = this.#formsOf(kind);
    if (forms.length === 0 && isOpaque(kind)) return opaqueValues(kind, type, seed, atLeast);
    return formValues(forms, listsOf(this.#language), type, atLeast, wanted);
  };

  longestInOrder(kind: KindName | undefined): number | undefined {
    const isLocalName = this.#language.tag !== undefined && /Name$/.test(kind ?? '');
    if (!kind || !isTextKind(kind) || isOpaque(kind) || isLocalName) return undefined;
    const lengthOf = (form: string): number =>
      formParts(form, 0, listsOf(this.#language)).reduce((sum: number, part) => {
        if (typeof part === 'object') return sum + longestOrderly(part);
        return sum + (typeof part === 'number' ? part : /^[A-Za-z\d ]*$/.test(part) ? part.length : Infinity);
      }, 0);
    const longest = Math.max(...this.#formsOf(kind).map(lengthOf));
    return longest < Infinity ? longest : undefined;
  }

  spell(name: string): string {
    return inAscii(name.replace(/@.*/, ''));
  }
}

import { formatType } from '../../types/basic/define.ts';
import { isText } from '../../types/classes.ts';
import { type ValueSettings, valueKeys } from '../config/column-keys.ts';
import { Problems } from '../config/config-error.ts';
import type { GuessSettings, TypeClass } from '../config/guess-keys.ts';
import { Place } from '../config/place.ts';
import { propertyNameOf } from '../spec/names.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { BUILT_IN } from './rules.ts';
import { singular, subjectIn, wordsIn } from './words.ts';

interface Entry {
  readonly types: readonly string[] | undefined;
  readonly of: RegExp | undefined;
  readonly isOwn: boolean;
  use(): ValueSettings;
}

type Index = Map<string, Entry[]>;

export interface RuleMatch {
  readonly use: ValueSettings;
  /** The words of the name that the rule leaves. */
  readonly qualifier: string;
  readonly reason: string;
  readonly isOwn: boolean;
}

function add(index: Index, key: string, entry: Entry): void {
  if (!index.get(key)?.push(entry)) index.set(key, [entry]);
}

let builtIn: Index | undefined;

function indexBuiltIn(): Index {
  const index: Index = new Map();
  for (const [types, rules] of BUILT_IN) {
    for (const [names, keys, of] of rules) {
      let settings: ValueSettings | undefined;
      const use = (): ValueSettings => {
        const place = new Place(typeof keys === 'string' ? { valuesKind: keys } : keys);
        settings ??= valueKeys.read(place, { problems: new Problems(), key: 'use', example: '' })!;
        return settings;
      };
      const entry = {
        types: types.split(' '),
        of: of ? new RegExp(`^(${of.replace(/,\s*/g, '|')})$`) : undefined,
        isOwn: false,
        use,
      };
      for (const name of names.replace(/\s/g, '').split(',')) add(index, name, entry);
    }
  }
  return index;
}

const ownIndexes = new WeakMap<readonly GuessSettings[], Index>();

function indexOwn(rules: readonly GuessSettings[]): Index {
  if (!ownIndexes.has(rules)) {
    const index: Index = new Map();
    for (const { names, of, types, use } of rules) {
      const entry = {
        types,
        of: of && new RegExp(`^(${of.map((name) => subjectIn(name).at(-1)).join('|')})$`),
        isOwn: true,
        use: () => use,
      };
      for (const name of names) add(index, wordsIn(name).join('') + (name.endsWith('*') ? '*' : ''), entry);
    }
    ownIndexes.set(rules, index);
  }
  return ownIndexes.get(rules)!;
}

export function classesOf({ valueType: type, settings: { encoding } }: ColumnSpec): TypeClass[] {
  if (type.kind === 'boolean' || encoding === 'boolean' || formatType(type) === 'tinyint(1)') return ['boolean'];
  if (type.usualValues || (encoding && encoding !== 'milliseconds')) return [];
  if (isText(type)) return ['text'];
  if (type.element) return isText(type.element) ? ['array'] : [];
  if (type.kind === 'bigint') return ['integer', 'bigint'];
  const patterns = {
    integer: /int/,
    decimal: /numeric|real|double/,
    timestamp: /^timestamp/,
    date: /^date$/,
    time: /^time$/,
    json: /^json/,
  };
  return Object.entries(patterns).flatMap(([name, kinds]) => (kinds.test(type.kind) ? (name as TypeClass) : []));
}

/** The rules for a column, best first: the config's before ours, and those for more of its name before those for less. */
export function* matchesOf(column: ColumnSpec): Generator<RuleMatch> {
  const { table } = column;
  const classes: readonly string[] = classesOf(column);
  builtIn ??= indexBuiltIn();
  for (const index of [indexOwn(table.guesses), builtIn]) {
    for (const name of index.size > 0 ? new Set([column.name, propertyNameOf(column)]) : []) {
      const words = wordsIn(name);
      const number = /^\d/.test(words.at(-1) ?? '') ? words.pop()! : '';
      const keys = words.map((_, at): [string, string[]] => [words.slice(at).join(''), words.slice(0, at)]);
      for (const [key, rest] of [...keys, [`${words[0]}*`, words.slice(1)] as const]) {
        for (const entry of new Set([key, singular(key)].flatMap((form) => index.get(form) ?? []))) {
          if (entry.types && !entry.types.some((type) => classes.includes(type))) continue;
          const subjects = !entry.of
            ? []
            : rest.length > 0
              ? [rest.at(-1)]
              : [table.name, table.label].map((it) => subjectIn(it).at(-1));
          const subject = subjects.find((word) => word !== undefined && entry.of!.test(word));
          if (entry.of && !subject) continue;
          const reason = `guessed by ${entry.isOwn ? 'your' : 'the'} rule for '${key}'${subject ? ` of '${subject}'` : ''}`;
          yield { use: entry.use(), qualifier: rest.join('') + number, reason, isOwn: entry.isOwn };
        }
      }
    }
  }
}

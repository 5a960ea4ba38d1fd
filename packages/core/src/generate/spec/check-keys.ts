import { columnsNamedIn } from '../../definition/columns-named.ts';
import { SOURCE_KEYS, type ValueSettings } from '../config/column-keys.ts';
import type { ColumnSettings } from '../config/config.ts';
import { problemAt } from '../config/config-error.ts';
import { type ColumnSpec, keysOf } from './specs.ts';

/** The keys by which these settings say where values come from. */
export function sourcesIn(settings: Partial<ColumnSettings>): string[] {
  return [...SOURCE_KEYS, 'generatedAs' as const, 'treeRole' as const].filter((key) => settings[key] !== undefined);
}

/** A key, those of which it needs one, and an example. */
const NEEDS: readonly (readonly [keyof ValueSettings, readonly (keyof ValueSettings)[], string])[] = [
  ['length', ['items'], 'items: { valuesBundle: colors }, length: [1, 5]'],
  ['within', ['after', 'valuesKind'], 'after: created_at, within: 3 days'],
  ['step', ['valuesRange', 'after', 'distribution', 'valuesKind'], 'valuesRange: [0, 10], step: 0.5'],
  ['args', ['faker'], 'faker: number.int, args: [{ max: 9 }]'],
  ['options', ['valuesFrom'], 'valuesFrom: isbn, options: { group: 3 }'],
  ['locale', ['faker'], 'faker: location.city, locale: de'],
  ['init', ['generate'], 'init: () => 1, generate: ({ state }) => state'],
];

const NOT_DRAWN = [
  'valuesBy',
  'after',
  'copyOf',
  'sumOf',
  'countOf',
  'expr',
  'template',
  'llm',
  'validate',
  'faker',
  'generate',
  'sourceFactory',
  'fields',
  'items',
  'valuesTextKind',
  'valuesDynamicPattern',
] as const;
const SPREADS = ['weights', 'probability', 'distribution', 'uniqueValues'] as const;

function rivalsIn(keys: Partial<ColumnSettings>): string[][] {
  const given = (names: readonly (keyof ColumnSettings)[]): string[] => names.filter((key) => keys[key] !== undefined);
  const counter = keys.mode === 'counter' ? ['mode: counter'] : [];
  return [
    [...sourcesIn(keys), ...counter],
    given(['nullCount', 'nullRatio']),
    given(['defaultValue', 'defaultSql']),
    [...given(SPREADS), ...given(NOT_DRAWN), ...(keys.mode === 'fixed' ? ['mode: fixed'] : counter)],
    [
      ...given(['prefix', 'suffix', 'format']).slice(0, 1),
      ...given(['after', 'copyOf', 'sumOf', 'countOf', 'valuesBy', 'fields', 'items', 'valuesForeignColumn']),
      ...(keys.mode === 'fixed' || keys.mode === 'enum' ? [`mode: ${keys.mode}`] : []),
    ],
  ];
}

export function checkKeysAgree(column: ColumnSpec): void {
  const { settings, own, table } = column;
  const { place, when = [] } = settings;
  for (const [key, partners, example] of NEEDS) {
    if (own[key] === undefined || [settings, ...when].some((keys) => partners.some((partner) => keys[partner])))
      continue;
    throw problemAt(place, `${key} needs ${partners[0]} beside it. Example: ${example}`);
  }
  const rivals = [own, ...when].flatMap(rivalsIn).find((keys) => keys.length > 1);
  if (rivals) throw problemAt(place, `${rivals.join(' and ')} cannot be combined. Keep one of them.`);
  if ([settings, ...when].some((keys) => keys.filledLimit !== undefined && !keys.nullRatio)) {
    throw problemAt(place, 'filledLimit needs a nullRatio above 0 beside it. Example: nullRatio: 0.9, filledLimit: 20');
  }
  const vague = when.find((keys) => (keys.if === undefined ? !keys.column || !keys.in : keys.column || keys.in));
  if (vague)
    throw problemAt(
      vague.place,
      `A case takes either if, or column and in. Example: { if: "status = 'sent'", nullRatio: 0 }`,
    );
  if (!settings.omit) return;
  const definitions = [
    ...(table.settings.checks ?? []).map(({ sql }) => sql),
    ...table.columns.flatMap((other) => other.settings.generatedAs ?? []),
  ];
  const isNeeded = keysOf(column).length > 0 || table.foreignKeys.some(({ columns }) => columns.includes(column.index));
  if (isNeeded || definitions.some((sql) => columnsNamedIn(sql, table).includes(column))) {
    throw problemAt(
      place,
      'Written rows have no omitted column, so no key, check or generated column can use it. Remove omit.',
    );
  }
}

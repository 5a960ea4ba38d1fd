import { isDated } from '../../types/classes.ts';
import type { CaseSettings, ValueSettings } from '../config/column-keys.ts';
import { mergeColumnKeys } from '../config/config.ts';
import { problemAt } from '../config/config-error.ts';
import { mayDependOn } from '../spec/dependencies.ts';
import { type ColumnSpec, keysOf, type ReferenceSpec, type TableSpec } from '../spec/specs.ts';
import { isTimeKind, type KindName } from '../vocabulary/kind-names.ts';
import { expandKind, isUnconstrained, type Keys } from './adopt.ts';

/** A count of live rows under a filter reads the soft-deleted ones, so they stay few at any size. */
export const SOFT_DELETED = { nullRatio: 0.96, filledLimit: 20 } as const;

/** How many days before `now` the window of each level starts. Deeper levels share the last. */
const WINDOWS = [1095, 365, 30, 12, 6, 4, 3, 2, 1];

/** Up to this size a scan is cheap, so a column may give up some searchability to look more real. */
const SMALL = 10_000;

/** Events that come in this order. */
const STAGES = [
  /placed|ordered|issued|submitted|opened/,
  /approved|confirmed|accepted/,
  /paid/,
  /shipped|sent/,
  /delivered|received/,
  /read|completed|resolved|closed/,
];

const stageOf = ({ name }: ColumnSpec): number => STAGES.findIndex((stage) => stage.test(name.toLowerCase()));

const withKind = ({ columns }: TableSpec, kind: KindName): ColumnSpec[] =>
  columns.filter((column) => column.meaning?.kind === kind && isDated(column.type));

/** The column that tells when a row came to be. */
function birthOf(table: TableSpec): ColumnSpec | undefined {
  const events = withKind(table, 'pastAt').filter(({ nullable }) => !nullable);
  return withKind(table, 'createdAt')[0] ?? events.find((event) => stageOf(event) === 0) ?? events[0];
}

function requiredReferences(table: TableSpec): ReferenceSpec[] {
  return table.references.filter(
    ({ parent, columns }) => parent !== table && columns.every(({ nullable }) => !nullable),
  );
}

/** Each table's rows are created in a window of time that ends before the window of any table that requires them. */
class Timeline {
  readonly #births = new Map<TableSpec, ColumnSpec | undefined>();
  readonly #levels = new Map<TableSpec, number>();
  readonly #ends = new Map<TableSpec, number>();

  constructor(tables: readonly TableSpec[]) {
    for (const table of tables) this.#births.set(table, birthOf(table));
    for (const table of tables.filter((each) => this.birthOf(each) && !each.standsApart)) {
      for (const elder of this.#eldersOf(table))
        this.#ends.set(elder, Math.max(this.#ends.get(elder) ?? 0, this.#startOf(table)));
    }
  }

  birthOf(table: TableSpec): ColumnSpec | undefined {
    return this.#births.get(table);
  }

  windowOf(table: TableSpec, untilNow: boolean): [string, string] {
    const start = this.#startOf(table);
    const end = untilNow ? 0 : Math.min(this.#ends.get(table) ?? 0, start - 1);
    return [`now-${start}d`, `now-${end}d 1s`];
  }

  /** The nearest required ancestors that have a birth. */
  #eldersOf(table: TableSpec): TableSpec[] {
    const reached = new Set(requiredReferences(table).map(({ parent }) => parent));
    for (const parent of reached)
      if (!this.birthOf(parent)) for (const next of requiredReferences(parent)) reached.add(next.parent);
    return [...reached].filter((parent) => parent !== table && this.birthOf(parent));
  }

  #levelOf(table: TableSpec): number {
    if (!this.#levels.has(table)) {
      this.#levels.set(table, 0);
      this.#levels.set(table, 1 + Math.max(-1, ...this.#eldersOf(table).map((elder) => this.#levelOf(elder))));
    }
    return this.#levels.get(table)!;
  }

  #startOf(table: TableSpec): number {
    return WINDOWS[this.#levelOf(table)] ?? 1;
  }
}

function birthKeys(column: ColumnSpec, timeline: Timeline, isWindowed: (birth: ColumnSpec) => boolean): Keys {
  const { table } = column;
  const elders = requiredReferences(table).flatMap(({ parent, columns }) => {
    const birth = timeline.birthOf(parent);
    return birth && mayDependOn(column, birth) ? { birth, path: `${columns.at(-1)!.name}.${birth.name}` } : [];
  });
  const isSmall = table.size <= SMALL;
  if (isSmall && isUnconstrained(column) && !elders.every(({ birth }) => isWindowed(birth)))
    return { after: elders.map(({ path }) => path), within: '1 year', nullRatio: 0 };
  const counts = table.columns.some(({ settings }) => settings.identity || settings.mode === 'counter');
  return {
    valuesRange: timeline.windowOf(table, false),
    nullRatio: 0,
    shuffleQuality: isSmall && counts && keysOf(column).length === 0 ? 'noop' : undefined,
  };
}

/** What a timestamp comes after, best first, and by how much at most. */
function predecessorsOf(column: ColumnSpec, birth: ColumnSpec | undefined): [ColumnSpec | undefined, string][] {
  const { table, meaning } = column;
  const isSibling = (other: ColumnSpec): boolean => other.meaning!.qualifier === meaning!.qualifier;
  if (meaning!.kind === 'endsAt') {
    const starts = withKind(table, 'startsAt');
    return [
      [starts.find(isSibling) ?? starts[0], '30 days'],
      [birth, '90 days'],
    ];
  }
  const stage = meaning!.kind === 'pastAt' ? stageOf(column) : -1;
  const earlier = withKind(table, 'pastAt')
    .filter((other) => stageOf(other) >= 0 && stageOf(other) < stage)
    .sort((a, b) => stageOf(b) - stageOf(a));
  const usual =
    stage >= 0 ? '3 days' : meaning!.kind === 'futureAt' || meaning!.kind === 'startsAt' ? '60 days' : '180 days';
  return [...earlier.map((other): [ColumnSpec, string] => [other, '4 days']), [birth, usual]];
}

function eventKeys(column: ColumnSpec, meaning: ColumnSpec['meaning'] & {}, timeline: Timeline): Keys {
  const { table, limits } = column;
  const { kind } = meaning;
  const nulls = kind === 'deletedAt' ? SOFT_DELETED : kind === 'updatedAt' ? { nullRatio: 0 } : {};
  const isPlanned = kind === 'startsAt' || kind === 'endsAt';
  const step = isPlanned && column.type.kind !== 'date' ? '15 minutes' : undefined;
  const isUsable = (other: ColumnSpec | undefined): boolean => other !== undefined && mayDependOn(column, other);
  const [earlier, within] =
    predecessorsOf({ ...column, meaning }, timeline.birthOf(table)).find(([other]) => isUsable(other)) ?? [];
  const mayFollow =
    isUnconstrained(column) && !limits.least && !limits.apartFrom && (keysOf(column).length === 0 || kind === 'endsAt');
  if (earlier && mayFollow) return { after: [earlier.name], within, step, ...nulls };
  const [start, end] = timeline.windowOf(table, true);
  return {
    valuesRange: kind === 'futureAt' ? ['now-30d', 'now+1y'] : [start, isPlanned ? 'now+30d' : end],
    step,
    ...nulls,
  };
}

function checkDated({ type }: ColumnSpec, { valuesKind, place }: ValueSettings): void {
  if (!isDated(type))
    throw problemAt(place, `valuesKind: ${valuesKind} needs a date or a timestamp. Change one of the two.`);
}

/** A case takes the range or the predecessor of its kind, and keeps its own NULLs. */
function expandCases(column: ColumnSpec, timeline: Timeline): void {
  const kinds = new Map<CaseSettings, KindName>();
  const when = column.settings.when?.map((keys) => {
    const { valuesKind: kind, ...others } = keys;
    if (!kind || !isTimeKind(kind) || keys.nullRatio === 1 || keys.ignore) return keys;
    checkDated(column, keys);
    const { after, within, valuesRange, step } = eventKeys(column, { kind, qualifier: '' }, timeline);
    const expanded = mergeColumnKeys(mergeColumnKeys({}, { after, within, valuesRange, step }), others);
    kinds.set(expanded, kind);
    return expanded;
  });
  if (kinds.size === 0) return;
  column.caseKinds = kinds;
  column.settings = { ...column.settings, when };
  if (column.unguessed) column.unguessed = { ...column.unguessed, when };
}

/** Expands every kind of timestamp, so that a row's timestamps agree with each other and with its parents'. */
export function relateTimes(tables: readonly TableSpec[]): void {
  const timeline = new Timeline(tables);
  const isPending = (column: ColumnSpec): boolean => isTimeKind(column.settings.valuesKind);
  const windowed = new Set<ColumnSpec>();
  const visited = new Set<TableSpec>();
  function visit(table: TableSpec): void {
    if (visited.size === visited.add(table).size) return;
    for (const { parent } of requiredReferences(table)) visit(parent);
    for (const column of table.columns.filter(isPending)) {
      checkDated(column, column.settings);
      const isBirth = column === timeline.birthOf(table);
      const keys = isBirth
        ? birthKeys(column, timeline, (birth) => windowed.has(birth) && !table.standsApart)
        : eventKeys(column, column.meaning!, timeline);
      if (isBirth && keys.valuesRange) windowed.add(column);
      column.unguessed ??= column.settings;
      expandKind(column, keys);
    }
    for (const column of table.columns) expandCases(column, timeline);
  }
  for (const table of tables) visit(table);
}

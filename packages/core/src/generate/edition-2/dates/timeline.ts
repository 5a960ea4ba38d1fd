import { isDated } from '../../../types/classes.ts';
import type { Presence } from '../../layout/presence.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { comparisonsIn } from '../derived/comparisons.ts';
import { deriveCells, hasNoSpreadHints, isOutsideKeys, statesNulls } from '../derived/derive-cells.ts';
import { DAY, SECOND, timeEncodingOf } from '../derived/time-encodings.ts';
import { birthOf } from '../history/births.ts';
import { fillOnly, statedRows } from '../status/filled-rows.ts';
import { type DateColumn, isPlainDate } from './date-roles.ts';
import { dateSource } from './date-source.ts';
import {
  birthMoment,
  ceilTo,
  columnMoment,
  floorTo,
  latestOf,
  type Moment,
  mapMoment,
  withPinnedCells,
} from './moments.ts';
import { type DisjointPeriods, tellsRowsApart } from './periods.ts';

export interface DateRule {
  /** What `explain` gives as the source. */
  readonly text: string;
  readonly moment: Moment;
  readonly presence?: Presence;
}

const INFERRED = 'inferred from the names; a source of values, such as valuesRange or after, turns that off';
/** No computed date is older. */
const LONGEST_HISTORY = 20 * 365 * DAY;

/** Gives the dates of one table their cells, and knows the moment of each, be it hinted or inferred. */
export class Timeline {
  readonly table: TableSpec;
  readonly birth: Moment;
  readonly periods: DisjointPeriods | undefined;
  readonly #rules = new Map<ColumnSpec, DateRule>();

  constructor(table: TableSpec, periods: DisjointPeriods | undefined) {
    this.table = table;
    this.birth = birthMoment(table);
    this.periods = periods;
  }

  /** What `explain` calls the row's creation. */
  get birthName(): string {
    return birthOf(this.table)?.name ?? "the row's creation";
  }

  /** Nothing stands in the way of a rule for it, as far as can be told without the rule. */
  isOpen({ column, role }: DateColumn): boolean {
    if (column === this.periods?.start || column === this.periods?.end) return true;
    const { least, greatest } = column.limits;
    const [encoding, now] = [timeEncodingOf(column)!, Number(this.table.now)];
    const isPast = /^(creation|update|event|visit)$/.test(role);
    return (
      !column.isIndependent &&
      isPlainDate(column) &&
      isOutsideKeys(column) &&
      hasNoSpreadHints(column) &&
      (!least || encoding.instantOf(least.value) < now - LONGEST_HISTORY) &&
      (!greatest || (isPast && encoding.instantOf(greatest.value) > now - (greatest.isStrict ? 0 : encoding.grain)))
    );
  }

  /**
   * Applies the rule if the column is open to it. If not, the column keeps its values, in the rows of `otherwise`. Gives
   * the moment that the column holds in either case.
   */
  define(date: DateColumn, make: () => DateRule, otherwise?: Presence): Moment {
    const { column } = date;
    const rule = this.isOpen(date) ? this.#withinChecks(column, make()) : undefined;
    const presence = !column.nullable
      ? undefined
      : (rule?.presence ?? (statesNulls(column) ? statedRows(column) : undefined));
    const inputs = [...new Set([...(rule?.moment.inputs ?? []), ...(presence?.inputs ?? [])])];
    if (!rule || !inputs.every((it) => mayDependOn(column, it))) {
      if (otherwise) fillOnly(column, otherwise);
      return columnMoment(column, this.birth);
    }
    const { periods } = this;
    const isPeriod = column === periods?.start || column === periods?.end;
    deriveCells(
      column,
      {
        source: presence ? `${rule.text}, ${presence.text}` : rule.text,
        inputs,
        readsSiblings: isPeriod,
        proof: isPeriod ? (columns) => tellsRowsApart(periods!, columns) : undefined,
        build: (assembly, size) => dateSource(column, rule.moment, presence, assembly, size),
      },
      isPeriod && periods!.isHinted ? 'declared by periods' : INFERRED,
    );
    column.unguessed ??= column.settings;
    if (isDated(column.type)) column.settings = { ...column.settings, valuesKind: undefined };
    const moment = withPinnedCells(column, rule.moment);
    this.#rules.set(column, { ...rule, moment, presence });
    return moment;
  }

  /** Undefined for a column that has values of its own. */
  ruleOf(column: ColumnSpec): DateRule | undefined {
    return this.#rules.get(column);
  }

  /** Delays the rule's moment as far as checks ask. Undefined if a check compares it with a date that it cannot follow. */
  #withinChecks(column: ColumnSpec, rule: DateRule): DateRule | undefined {
    if (column === this.periods?.start || column === this.periods?.end) return rule;
    let { moment } = rule;
    for (const { lower, higher, isStrict } of comparisonsIn(this.table)) {
      if (lower === column && (higher.derivation || !higher.settings.after?.includes(column.name))) return undefined;
      if (higher !== column) continue;
      if (!isDated(lower.type) || !isDated(column.type)) return undefined;
      const [own, theirs] = [column, lower].map((it) => timeEncodingOf(it)!.grain) as [number, number];
      const step = Math.max(own, SECOND);
      const earlier = lower === birthOf(this.table) ? this.birth : this.ruleOf(lower)?.moment;
      const bound = mapMoment(earlier ?? columnMoment(lower, this.birth), (instant) => {
        const shown = floorTo(instant, theirs);
        return isStrict ? floorTo(shown, step) + step : ceilTo(shown, own);
      });
      moment = latestOf([moment, bound]);
    }
    return { ...rule, moment };
  }
}

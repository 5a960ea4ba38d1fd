import { isDated } from '../../../types/classes.ts';
import type { Presence } from '../../layout/presence.ts';
import { mayDependOn } from '../../spec/dependencies.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { type Guarantees, meetsComparisons } from '../derived/comparisons.ts';
import { deriveCells, isUnkeyed, isUnshaped, statesNulls } from '../derived/derive-cells.ts';
import { DAY, timeEncodingOf } from '../derived/time-encodings.ts';
import { birthOf } from '../history/births.ts';
import { statedRows } from '../status/relate-status.ts';
import { type DateColumn, isPlainDate } from './date-roles.ts';
import { dateSource } from './date-source.ts';
import { birthMoment, columnMoment, type Moment } from './moments.ts';
import { type DisjointPeriods, tellsRowsApart } from './periods.ts';

export interface DateRule {
  /** What `explain` gives as the source. */
  readonly text: string;
  readonly moment: Moment;
  readonly presence?: Presence;
  readonly guarantees?: Guarantees;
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
      isPlainDate(column) &&
      isUnkeyed(column) &&
      isUnshaped(column) &&
      (!least || encoding.instantOf(least.value) < now - LONGEST_HISTORY) &&
      (!greatest || (isPast && encoding.instantOf(greatest.value) > now - (greatest.isStrict ? 0 : encoding.grain)))
    );
  }

  /** Applies the rule if the column is open to it. Gives the moment that the column holds in either case. */
  define(date: DateColumn, make: () => DateRule): Moment {
    const { column } = date;
    const rule = this.isOpen(date) ? make() : undefined;
    const presence = !column.nullable
      ? undefined
      : (rule?.presence ?? (statesNulls(column) ? statedRows(column) : undefined));
    const inputs = [...new Set([...(rule?.moment.inputs ?? []), ...(presence?.inputs ?? [])])];
    if (
      !rule ||
      !meetsComparisons(column, this.#promised(column, rule)) ||
      !inputs.every((it) => mayDependOn(column, it))
    )
      return columnMoment(column, this.birth);
    const { periods } = this;
    const isPeriod = column === periods?.start || column === periods?.end;
    deriveCells(
      column,
      {
        source: presence ? `${rule.text}, ${presence.text}` : rule.text,
        inputs,
        proof: isPeriod ? (columns) => tellsRowsApart(periods!, columns) : undefined,
        build: (assembly, size) => dateSource(column, rule.moment, presence, assembly, size),
      },
      isPeriod && periods!.isHinted ? 'declared by periods' : INFERRED,
    );
    column.unguessed ??= column.settings;
    if (isDated(column.type)) column.settings = { ...column.settings, valuesKind: undefined };
    this.#rules.set(column, { ...rule, presence });
    return rule.moment;
  }

  /** Undefined for a column that has values of its own. */
  ruleOf(column: ColumnSpec): DateRule | undefined {
    return this.#rules.get(column);
  }

  /** A day is not at or after a timestamp of that day, so only columns that are as fine as this one count. */
  #promised(column: ColumnSpec, { guarantees = {} }: DateRule): Guarantees {
    const alike = (others: readonly (ColumnSpec | undefined)[] = []): ColumnSpec[] =>
      others.flatMap((other) => (other && timeEncodingOf(other)!.grain >= timeEncodingOf(column)!.grain ? other : []));
    return { atLeast: alike([birthOf(this.table), ...(guarantees.atLeast ?? [])]), above: alike(guarantees.above) };
  }
}

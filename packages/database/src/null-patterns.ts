import {
  type Column,
  type ColumnConfig,
  type Datum,
  isInteger,
  isText,
  type Table,
  types,
  unlessInvalid,
  type Value,
} from '@holorm/core';
import { columnsInSql, type Failure, type SampleContext, sampleRows } from './validate-sample.ts';

/** The columns that are NULL in a row, of those that may be chosen. */
type Pattern = readonly Column[];

/** The rows of one kind: those where a column has some value, or is NULL, or is not. */
interface Case<State> {
  readonly state: State;
  readonly patterns: readonly Pattern[];
}

/** What no hint has settled. */
export interface Freedom {
  mayChooseNulls(column: Column): boolean;
  mayChooseValues(column: Column): boolean;
}

const SAMPLED_ROWS = 200;
const TRIED_ROWS = 24;
const MOST_CASES = 16;
/** Past this count of columns, only the patterns that fill none, one or all of them are tried. */
const MOST_COMBINED = 8;

const LITERAL = /'((?:[^']|'')*)'|\b\d+\b/g;

/** A cell as a config would list it. */
export function configLiteralOf({ type, declared }: Column, cell: Datum): string {
  return declared ? declared.type.format(declared.load(cell)) : type.format(cell);
}

export function distinctCells({ source }: Column, rows: Iterable<number>): Datum[] {
  return [...new Set([...rows].map((row) => source.at(row)))].filter((cell) => cell !== null);
}

/** A column's order shows even its rarest values. One more than `MOST_CASES` is enough to rule it out. */
function listedCells({ source: { order } }: Column): Datum[] | undefined {
  if (!order) return undefined;
  const cells: Datum[] = [];
  for (let at = 0; at < order.filled && cells.length <= MOST_CASES; at = order.upperBound(cells.at(-1)!))
    cells.push(order.valueAt(at));
  return cells;
}

function patternsOf(columns: readonly Column[]): Pattern[] {
  if (columns.length > MOST_COMBINED) return [[], ...columns.map((one) => columns.filter((it) => it !== one)), columns];
  const all = Array.from({ length: 2 ** columns.length }, (_, bits) => columns.filter((_, at) => bits & (1 << at)));
  return all.sort((a, b) => a.length - b.length);
}

/**
 * Finds which columns may be NULL together under a check, such as "exactly one of these is set". It runs the check on
 * each combination, so the check may be written in any way.
 */
export class NullPatterns {
  readonly #table: Table;
  readonly #context: SampleContext;
  readonly #freedom: Freedom;
  /** The one that failed, and those that share nullable columns with it. */
  readonly #checks: ReadonlySet<string>;
  readonly #named: readonly Column[];
  readonly #cells: ReadonlyMap<Column, readonly Datum[]>;
  readonly #sample: readonly number[];
  /** Those with the fewest NULLs, since a cell from another row may not agree with the rest. */
  readonly #rows: readonly number[];

  constructor({ table, check }: Failure, context: SampleContext, freedom: Freedom) {
    const namedIn = (sql: string): Column[] => columnsInSql(sql, table, context.dialect);
    const checks = new Set([check!]);
    for (const known of checks) {
      const nullable = namedIn(known).filter((column) => column.nullable);
      for (const { sql } of table.checks) if (namedIn(sql).some((it) => nullable.includes(it))) checks.add(sql);
    }
    [this.#table, this.#context, this.#freedom, this.#checks] = [table, context, freedom, checks];
    this.#named = [...new Set([...checks].flatMap(namedIn))];
    this.#sample = [...sampleRows({ ...table, columns: this.#named }, SAMPLED_ROWS)];
    this.#cells = new Map(this.#named.map((column) => [column, distinctCells(column, this.#sample)]));
    const nullsIn = (row: number): number => this.#named.filter(({ source }) => source.at(row) === null).length;
    this.#rows = this.#sample.toSorted((a, b) => nullsIn(a) - nullsIn(b)).slice(0, TRIED_ROWS);
  }

  /** Keys that may make every row pass, the most natural first. Only a sample of the rows can tell. */
  *proposals(): Generator<ColumnConfig[] | undefined> {
    const nullable = this.#named.filter((column) => column.nullable);
    const isRare = ({ source }: Column): boolean =>
      2 * this.#sample.filter((row) => source.at(row) === null).length > this.#sample.length;
    const leads = (column: Column): boolean => !this.#freedom.mayChooseNulls(column) || isRare(column);
    for (const column of this.#named) yield this.#byValue(column);
    for (const column of nullable.filter(leads)) yield this.#byPresence(column);
    const patterns = this.#passing();
    yield this.#byTurns(patterns.slice(0, MOST_CASES));
    for (const column of nullable.filter((it) => !leads(it))) yield this.#byPresence(column);
    yield this.#byTurns(patterns.slice(0, 1));
  }

  #free(lead?: Column): Column[] {
    return this.#named.filter((column) => column !== lead && column.nullable && this.#freedom.mayChooseNulls(column));
  }

  /** With `lead`, for the rows in which it holds `cell`, or any value if that is undefined. */
  #passing(lead?: Column, cell?: Value): Pattern[] {
    const table = this.#table;
    const free = this.#free(lead);
    const tests = [...this.#checks].flatMap(
      (sql) => unlessInvalid(() => this.#context.compile(sql, table, types.boolean)) ?? [],
    );
    const cellIn = (column: Column, row: number, pattern: Pattern): Value => {
      if (column === lead && cell !== undefined) return cell;
      if (pattern.includes(column)) return null;
      const others = column === lead || free.includes(column) ? this.#cells.get(column)! : [];
      return column.source.at(row) ?? others[row % others.length] ?? null;
    };
    const passes = (pattern: Pattern): boolean =>
      free.every((column) => pattern.includes(column) || this.#cells.get(column)!.length > 0) &&
      this.#rows.every((row) =>
        tests.every((test) => unlessInvalid(() => test((at) => cellIn(table.columns[at]!, row, pattern))) !== 0),
      );
    return patternsOf(free).filter(passes);
  }

  /** Each case takes the pattern that the fewest others allow, so that it shows what the check says of it. */
  #keys<State>(
    lead: Column | undefined,
    cases: readonly Case<State>[],
    conditionFor: (states: State[]) => object,
  ): ColumnConfig[] {
    const keyOf = (pattern: Pattern): string => JSON.stringify(pattern.map(({ name }) => name));
    const uses = (pattern: Pattern): number =>
      cases.filter(({ patterns }) => patterns.some((other) => keyOf(other) === keyOf(pattern))).length;
    const chosen = cases.map(({ patterns }) => patterns.toSorted((a, b) => uses(a) - uses(b))[0]!);
    return this.#free(lead).map((column) => {
      const states = cases.filter((_, at) => chosen[at]!.includes(column)).map(({ state }) => state);
      const { name } = column;
      if (states.length === cases.length) return { name, nullRatio: 1 };
      return { name, nullCount: 0, ...(states.length > 0 && { when: [{ ...conditionFor(states), nullRatio: 1 }] }) };
    });
  }

  /** A discriminator decides. If its values are open, it takes those that the checks name and allow. */
  #byValue(lead: Column): ColumnConfig[] | undefined {
    const { type } = lead.declared ?? lead;
    if (!(isText(type) || isInteger(type) || type.labels || type.kind === 'boolean')) return undefined;
    const isOpen = this.#freedom.mayChooseValues(lead);
    const present = listedCells(lead) ?? this.#cells.get(lead)!;
    const isListed = present.length <= MOST_CASES;
    const written = [...[...this.#checks].join(' ').matchAll(LITERAL)]
      .filter(([, text]) => isOpen && !lead.recipe?.().values && (text === undefined) === isInteger(type))
      .flatMap(([digits, text]) => unlessInvalid(() => lead.type.parse(text?.replaceAll("''", "'") ?? digits)) ?? []);
    const cases = [...new Set([...(isListed ? present : []), ...written])]
      .map((state) => ({ state, patterns: this.#passing(lead, state) }))
      .filter(({ patterns }) => patterns.length > 0);
    const isKept = isListed && cases.length === present.length && cases.every(({ state }) => present.includes(state));
    if (cases.length < 2 || !(isKept || isOpen)) return undefined;
    const literals = (cells: Datum[]): string[] => cells.map((cell) => configLiteralOf(lead, cell));
    const keys = this.#keys(lead, cases, (states) => ({ column: lead.name, in: literals(states) }));
    if (!keys.some(({ when }) => when)) return undefined;
    const values = isKept ? {} : { values: literals(cases.map(({ state }) => state)) };
    const filled = lead.nullable && this.#freedom.mayChooseNulls(lead) ? { nullCount: 0 } : {};
    return [...keys, { name: lead.name, ...values, ...filled }];
  }

  /** One column keeps its NULLs, and the others follow it. */
  #byPresence(lead: Column): ColumnConfig[] | undefined {
    const cases = [
      { state: 'IS NULL', patterns: this.#passing(lead, null) },
      { state: 'IS NOT NULL', patterns: this.#cells.get(lead)!.length > 0 ? this.#passing(lead) : [] },
    ];
    if (cases.some(({ patterns }) => patterns.length === 0)) return undefined;
    const quote = this.#context.dialect.traits.identifierQuote;
    const name = quote + lead.name.replaceAll(quote, quote + quote) + quote;
    return this.#keys(lead, cases, ([state]) => ({ if: `${name} ${state}` }));
  }

  /** A hidden column shares the rows out evenly among the patterns. */
  #byTurns(patterns: readonly Pattern[]): ColumnConfig[] | undefined {
    if (patterns.length === 0) return undefined;
    const name = `pattern of ${this.#named.map((column) => column.name).join(', ')}`;
    const cases = patterns.map((pattern, state) => ({ state, patterns: [pattern] }));
    const values = cases.map(({ state }) => state);
    const keys = this.#keys(undefined, cases, (states) => ({ column: name, in: states }));
    return [...keys, { name, omit: true, type: 'integer', nullable: false, values }];
  }
}

import type { Value } from '../../model/data-type.ts';
import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Condition } from './condition.ts';
import { GrowingIndex, type KeyPart } from './growing-index.ts';
import type { Lookup } from './lookup.ts';
import type { RowBudget } from './row-budget.ts';

/** An index of this many rows takes about 500 MB. */
const MOST_INDEXED_ROWS = 4_000_000;

interface Equality extends KeyPart<RowId> {
  readonly name: string;
  readonly value: Value;
}

/**
 * One statement's indexes for the equalities that no column's order answers. A join or a subquery reads the same rows
 * for each outer row, and only the values that it looks for change. The second such reading starts an index.
 */
export class JoinIndexes {
  readonly rowBudget: RowBudget;
  readonly #indexes = new WeakMap<TableRows, Map<string, GrowingIndex<RowId> | 'read once'>>();
  readonly #names = new WeakMap<object, number>();
  #named = 0;

  constructor(rowBudget: RowBudget) {
    this.rowBudget = rowBudget;
  }

  /**
   * Those of a lookup's rows that may meet the equalities among `conditions`, in the order of `read`. Undefined where
   * the caller should read them all.
   */
  narrow(
    rows: TableRows,
    { lookup, descending }: { lookup: Lookup; descending: boolean },
    conditions: readonly Condition[],
    { read, onReuse }: { read(): Iterator<RowId>; onReuse(): void },
  ): Iterable<RowId> | undefined {
    const equalities = conditions.flatMap((condition) => this.#equalityOf(rows, condition) ?? []);
    if (equalities.length === 0 || lookup.size > MOST_INDEXED_ROWS) return undefined;
    const name = `${this.#nameOf(lookup)} ${descending} ${equalities.map((equality) => equality.name)}`;
    const known = this.#indexes.get(rows) ?? new Map();
    const earlier = known.get(name);
    const index = earlier === 'read once' ? new GrowingIndex(read(), equalities) : earlier;
    this.#indexes.set(rows, known.set(name, index ?? 'read once'));
    return index?.find(
      equalities.map(({ value }) => value),
      onReuse,
    );
  }

  #equalityOf(rows: TableRows, condition: Condition): Equality | undefined {
    if (condition.operator === '=') {
      const { column, value } = condition;
      return { name: String(column), type: rows.columns[column]!.type, value, of: (id) => rows.cell(id, column) };
    }
    if (condition.operator !== 'row' || !condition.equates) return undefined;
    const { key, value } = condition.equates;
    const of = (id: RowId): Value => key.of((column) => rows.cell(id, column));
    return { name: `#${this.#numberOf(key)}`, type: key.type, matchesNull: key.matchesNull, value, of };
  }

  /** Equal names mean the same rows in the same order. */
  #nameOf(lookup: Lookup): string {
    if ('spans' in lookup) return `${lookup.column} ${JSON.stringify(lookup.spans)}`;
    const nameOf = (condition: Condition): string =>
      'value' in condition
        ? `${condition.column} ${condition.operator} ${typeof condition.value} ${JSON.stringify(String(condition.value))}`
        : `${condition.column} #${this.#numberOf('values' in condition ? condition.values : condition)}`;
    return lookup.conditions.map(nameOf).join();
  }

  #numberOf(thing: object): number {
    if (!this.#names.has(thing)) this.#names.set(thing, this.#named++);
    return this.#names.get(thing)!;
  }
}

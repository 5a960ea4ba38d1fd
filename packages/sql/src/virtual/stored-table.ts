import {
  type Condition,
  type DataType,
  type FullScanReason,
  type OrderTerm,
  type Reader,
  type Row,
  type RowId,
  rowsToRead,
  type StoredTable,
  scan,
  type Value,
} from '@holorm/core';
import {
  type AccessPlan,
  type AccessRequest,
  AFTER_ALL,
  type Cursor,
  type EngineHost,
  type List,
  type Operator,
  type TableConstraintOffer,
  type VirtualTable,
} from '../engine/host.ts';
import { estimateAccess, identifiesRow } from './estimates.ts';

/** What a scan is given. The choice among its lookups waits until their values, and so their exact counts, are known. */
export interface ScanPlan {
  readonly tests: readonly { readonly column: number; readonly operator: Operator }[];
  readonly order: readonly OrderTerm[];
  /** It is given one row's id, and nothing else. */
  readonly byId?: boolean;
  /** The engine tests its IN lists too, so a scan may do without them. */
  readonly maySkipLists?: boolean;
}

/** Why a statement will read every row. The `every` argument is an index into this. */
export const READ_ALL_REASONS = ['no limit', 'aggregate', 'sort', 'write'] as const satisfies FullScanReason[];

/** The cost of starting a scan, in rows read. */
const OPENING_COST = 8;
const SHORT_LIST = 32;
/** SQLite trusts a table with only this many constraints, and checks any others again. */
const TRUSTED_CONSTRAINTS = 16;

/**
 * A table as SQLite sees it. Its columns are, in order: `c0`… for the table's own; `id`; `every`, a hidden argument
 * that says that all rows will be read; and for each nullable column a sort key `s0`… in which NULL comes last, since
 * SQLite hands a table no ORDER BY with a NULLS clause.
 */
export class StoredVirtualTable implements VirtualTable {
  readonly columns: readonly string[];
  readonly table: StoredTable;
  readonly plans: ScanPlan[] = [];
  readonly #planIds = new Map<string, number>();
  /** The table's column behind each of ours. */
  readonly #sources: readonly (number | undefined)[];
  readonly #collations: readonly string[];
  readonly #id: number;
  readonly #every: number;

  constructor(table: StoredTable, collationOf: (type: DataType) => string) {
    this.table = table;
    const own = [...table.columns.keys()];
    const keyed = own.filter((index) => hasSortKey(table, index));
    this.#collations = table.columns.map(({ type }) => collationOf(type));
    const define = (prefix: string) => (index: number) => `${prefix}${index} COLLATE ${this.#collations[index]}`;
    this.columns = [...own.map(define('c')), 'id', 'every HIDDEN', ...keyed.map(define('s'))];
    this.#sources = [...own, undefined, undefined, ...keyed];
    this.#id = own.length;
    this.#every = own.length + 1;
  }

  access({ constraints, orderBy, grouping }: AccessRequest): AccessPlan {
    const { table } = this;
    const byId = constraints.find(({ column, operator, usable }) => usable && operator === '=' && column === this.#id);
    if (byId) {
      const taken = [byId, ...constraints.filter(({ column, usable }) => usable && column === this.#every)];
      return { plan: this.#intern({ tests: [], order: [], byId: true }), taken, ordered: false, cost: 1, rows: 1 };
    }

    const isPaging = ({ operator }: TableConstraintOffer): boolean => operator === 'limit' || operator === 'offset';
    const conditions = constraints.filter((constraint) => !isPaging(constraint));
    const taken = conditions.filter((constraint) => this.#isOurs(constraint));
    const { read, rows } = estimateAccess(
      table,
      taken.filter(({ column }) => column !== this.#every),
    );
    const order = this.#order(orderBy, grouping);
    const paging = constraints.filter((constraint) => isPaging(constraint) && constraint.usable);
    if (order && taken.length === conditions.length && taken.length + paging.length <= TRUSTED_CONSTRAINTS)
      taken.push(...paging);
    const tests = taken.map(({ column, operator }) => ({ column, operator: operator! }));
    const isJoinable = taken.some(
      ({ column, operator }) => (operator === '=' && column !== this.#every) || operator === 'probe',
    );
    const optional = isJoinable && !taken.some(isPaging) ? taken.filter(({ operator }) => operator === 'in') : [];
    return {
      plan: this.#intern({ tests, order: order ?? [], maySkipLists: optional.length > 0 }),
      taken,
      optional,
      ordered: order !== undefined,
      cost: OPENING_COST + read,
      rows,
    };
  }

  takesList(plan: number, argument: number): boolean {
    return this.plans[plan]!.tests[argument]?.operator === 'in';
  }

  open(plan: number, args: readonly (Value | List)[], host: EngineHost, earlierScans: number): Cursor {
    const { tests, order, byId, maySkipLists } = this.plans[plan]!;
    const reader = host.reader(this.table);
    // An id only ever comes from an earlier scan of this table, which has counted the row.
    if (byId) return new TableCursor(reader, [Number(args[0])].values(), this.#sources, args[1] as Value);
    const conditions: Condition[] = [];
    const lists: { column: number; read: List; at: number }[] = [];
    let offset = 0;
    let wanted: number | undefined;
    let every: Value = null;
    for (const [index, { column, operator }] of tests.entries()) {
      const value = args[index] as Value | List;
      if (typeof value === 'function') lists.push({ column, read: value, at: conditions.length });
      else if (operator === 'limit') wanted = Number(value) < 0 ? wanted : Number(value);
      else if (operator === 'offset') offset = Number(value);
      else if (operator === 'match') conditions.push(...host.conditions(Number(value)));
      else if (operator === 'probe') conditions.push(...host.probed(value));
      else if (column === this.#every) every = value;
      else if (operator === 'is' && value === null) conditions.push({ column, operator: 'is null' });
      else if (operator === 'is null' || operator === 'is not null') conditions.push({ column, operator });
      else conditions.push({ column, operator: operator === 'is' || operator === 'in' ? '=' : operator, value });
    }
    // The inner table of a join is handed the whole list again for each outer row.
    const most =
      maySkipLists && earlierScans > 0 ? Math.max(SHORT_LIST, rowsToRead(reader.rows, conditions)) : Infinity;
    for (const { column, read, at } of lists.reverse()) {
      const values = read(most);
      if (values) conditions.splice(at, 0, { column, operator: 'in', values });
    }
    const fullScanReason = every === null ? undefined : READ_ALL_REASONS[Number(every)];
    const request = { conditions, order, offset, wanted: wanted ?? (fullScanReason && Infinity) };
    host.willScan(this.table, request);
    return new TableCursor(reader, scan({ ...reader, fullScanReason, earlierScans }, request), this.#sources, every);
  }

  #isOurs({ column, operator, usable, collation }: TableConstraintOffer): boolean {
    if (!usable || operator === undefined) return false;
    if (column === this.#every || operator === 'match' || operator === 'probe') return true;
    const own = this.#collations[column];
    // SQLite names no collation for these three. It offers `<>` only on a bare column, which is compared under its own.
    return own !== undefined && (collation === own || /^(<>|is null|is not null)$/.test(operator));
  }

  /** Undefined where SQLite had better sort. Terms after those that identify a row are dropped. */
  #order(orderBy: AccessRequest['orderBy'], grouping: boolean): OrderTerm[] | undefined {
    const order: OrderTerm[] = [];
    for (const { column: ours, descending } of orderBy) {
      const column = this.#sources[ours];
      if (column === undefined || (grouping && !this.table.baseRows.isSorted(column))) return undefined;
      order.push({ column, descending, nullsFirst: descending === ours > this.#every });
      if (
        identifiesRow(
          this.table,
          order.map((term) => term.column),
        )
      )
        break;
    }
    return order;
  }

  #intern(plan: ScanPlan): number {
    const key = JSON.stringify(plan);
    const id = this.#planIds.get(key) ?? this.plans.push(plan) - 1;
    this.#planIds.set(key, id);
    return id;
  }
}

/** SQLite allows 2,000 columns, so a very wide table has none. */
export function hasSortKey({ columns }: StoredTable, column: number): boolean {
  return columns[column]?.nullable === true && columns[column].type.name !== 'blob' && columns.length <= 990;
}

class TableCursor implements Cursor {
  rowId: RowId = 0;
  readonly #rows: Reader['rows'];
  readonly #ids: Iterator<RowId>;
  readonly #sources: readonly (number | undefined)[];
  readonly #every: Value;
  #written: Row | undefined;
  /** SQLite asks for a cell again at each use. These are the last that were computed, and their rows. */
  readonly #cells: Value[] = [];
  readonly #cellRows: RowId[] = [];

  constructor({ rows }: Reader, ids: Iterator<RowId>, sources: readonly (number | undefined)[], every: Value) {
    this.#every = every;
    this.#rows = rows;
    this.#ids = ids;
    this.#sources = sources;
  }

  next(): boolean {
    const step = this.#ids.next();
    if (step.done) return false;
    this.rowId = step.value;
    this.#written = this.#rows.changeOf(step.value)?.row;
    return true;
  }

  cell(ours: number): Value | typeof AFTER_ALL {
    const { columns } = this.#rows;
    const column = this.#sources[ours];
    if (column === undefined) return ours === columns.length ? this.rowId : this.#every;
    const value = this.#written ? (this.#written[column] as Value) : this.#computed(column);
    return value === null && ours !== column ? AFTER_ALL : value;
  }

  close(): void {
    this.#ids.return?.();
  }

  #computed(column: number): Value {
    if (this.#cellRows[column] !== this.rowId) {
      this.#cells[column] = this.#rows.columns[column]!.source.at(this.rowId);
      this.#cellRows[column] = this.rowId;
    }
    return this.#cells[column] as Value;
  }
}

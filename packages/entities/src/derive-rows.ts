import { Problems } from '@holorm/core';
import {
  type ColumnModel,
  type EntityModel,
  type ReferenceModel,
  type TableModel,
  tableKeyOf,
} from './entity-model.ts';
import type { HintResolver } from './hint-resolver.ts';

type Row = Record<string, unknown>;

const isObject = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';
const pathsOf = ({ properties }: ColumnModel): string[] => properties.map(({ path }) => path.join('.'));

/** The columns that a property maps to, or the one that has this name. */
export function columnsMappedBy({ columns }: TableModel, name: string): ColumnModel[] {
  const mapped = columns.filter((column) => pathsOf(column).includes(name));
  return mapped.length > 0 ? mapped : columns.filter((column) => column.name === name);
}

/** Of a relation's columns, the one that the fewest other references share, which therefore names it best. */
export function ownColumnAmong(names: readonly string[], { references }: TableModel): string {
  const sharers = (name: string): number => references.filter(({ columns }) => columns.includes(name)).length;
  return names.toSorted((a, b) => sharers(a) - sharers(b))[0]!;
}

/** A property's value as the ORM would hand it to the driver. */
function storedIn({ store, document }: ColumnModel, value: unknown): unknown {
  if (value === null) return null;
  if (!document) return store ? store(value) : value;
  function embedded(object: unknown): unknown {
    if (!isObject(object)) return object;
    const entries = Object.entries(object).map(([key, member]) => {
      const field = document!.fields.find(({ properties }) => properties[0]?.path.at(-1) === key);
      return field && member !== undefined ? [field.name, storedIn(field, member)] : [key, member];
    });
    return Object.fromEntries(entries);
  }
  return Array.isArray(value) ? value.map(embedded) : embedded(value);
}

/** Turns the rows that hints pin, which name properties, into those of a config, which name columns. */
class RowDeriver {
  readonly rows = new Map<TableModel, unknown[]>();
  readonly problems = new Problems();
  readonly #tables: ReadonlyMap<string, TableModel>;
  /** An object that is both pinned and named as a parent stays one object, by which the config knows the parent. */
  readonly #derived = new Map<TableModel, Map<object, Row>>();

  constructor({ tables }: EntityModel) {
    this.#tables = new Map(tables.map((table) => [tableKeyOf(table), table]));
  }

  pin(table: TableModel, given: unknown, subtype?: string): void {
    const row = isObject(given) ? this.#rowOf(table, given) : given;
    this.rows.set(table, [...(this.rows.get(table) ?? []), row]);
    if (!isObject(given)) return;
    const discriminator = table.columns.find(({ role }) => role === 'discriminator');
    if (discriminator && subtype !== undefined) (row as Row)[discriminator.name] ??= subtype;
    const base = this.#baseOf(table);
    if (base) this.pin(base.table, given, base.reference.parentSubtypes?.[0]);
    for (const [name, targets] of Object.entries(given)) {
      const joinTable = this.#joinTableOf(table, name);
      if (joinTable) for (const target of [targets ?? []].flat()) this.#link(joinTable, row, target);
    }
  }

  #link(joinTable: TableModel, owner: unknown, target: unknown): void {
    const [own, theirs] = joinTable.references as [ReferenceModel, ReferenceModel];
    const row = { [ownColumnAmong(own.columns, joinTable)]: owner, ...this.#parentIn(joinTable, theirs, target) };
    this.rows.set(joinTable, [...(this.rows.get(joinTable) ?? []), row]);
  }

  #joinTableOf({ entities, subtypes }: TableModel, property: string): TableModel | undefined {
    return [...this.#tables.values()].find(
      ({ joinTableOf: relation, references }) =>
        references.length === 2 &&
        relation?.path.join('.') === property &&
        [...entities, ...subtypes].some(({ name }) => name === relation.entity.name),
    );
  }

  #baseOf(table: TableModel): { table: TableModel; reference: ReferenceModel } | undefined {
    return table.extends && { table: this.#tables.get(tableKeyOf(table.extends))!, reference: table.references[0]! };
  }

  #has(table: TableModel, name: string): boolean {
    const isWithin = (column: ColumnModel): boolean => pathsOf(column).some((path) => path.startsWith(`${name}.`));
    return columnsMappedBy(table, name).length > 0 || table.columns.some(isWithin);
  }

  /** Where each class of a hierarchy has a table, a property is in the highest table that has it. */
  #holderOf(table: TableModel, name: string): TableModel | undefined {
    const base = this.#baseOf(table)?.table;
    return (
      (base && this.#holderOf(base, name)) ??
      (this.#has(table, name) || this.#joinTableOf(table, name) ? table : undefined)
    );
  }

  #rowOf(table: TableModel, given: object, leaf = table): Row {
    const known = this.#derived.get(table) ?? new Map<object, Row>();
    this.#derived.set(table, known);
    if (known.has(given)) return known.get(given)!;
    const row: Row = {};
    known.set(given, row);
    for (const [name, value] of Object.entries(given)) {
      const isHere = (this.#holderOf(leaf, name) ?? leaf) === table && !this.#joinTableOf(table, name);
      if (isHere) Object.assign(row, this.#cellsOf(table, name, value));
    }
    const base = this.#baseOf(table);
    if (base) row[base.reference.columns[0]!] = this.#rowOf(base.table, given, leaf);
    return row;
  }

  /** A name that the table lacks is kept, for the config's own check to report. */
  #cellsOf(table: TableModel, name: string, value: unknown): Row {
    if (value === undefined) return {};
    const columns = columnsMappedBy(table, name);
    const names = columns.map((column) => column.name);
    const reference = table.references.find(
      (it) => it.columns.length === names.length && it.columns.every((own) => names.includes(own)),
    );
    if (reference && (isObject(value) || names.length > 1)) return this.#parentIn(table, reference, value);
    if (columns.length === 1) return { [names[0]!]: this.#stored(table, name, columns[0]!, value) };
    if (columns.length > 1)
      return Object.fromEntries(names.map((own, at) => [own, Array.isArray(value) ? value[at] : value]));
    const members = table.columns.filter((column) => pathsOf(column).some((path) => path.startsWith(`${name}.`)));
    if (members.length > 0 && value === null) return Object.fromEntries(members.map((column) => [column.name, null]));
    if (members.length === 0 || !isObject(value)) return { [name]: value };
    return Object.assign({}, ...Object.entries(value).map(([key, it]) => this.#cellsOf(table, `${name}.${key}`, it)));
  }

  #parentIn(table: TableModel, { columns, parent }: ReferenceModel, value: unknown): Row {
    if (isObject(value))
      return { [ownColumnAmong(columns, table)]: this.#rowOf(this.#tables.get(tableKeyOf(parent))!, value) };
    if (Array.isArray(value)) return Object.fromEntries(columns.map((name, at) => [name, value[at]]));
    const mayBeNull = ({ name, structure }: ColumnModel): boolean => columns.includes(name) && structure.nullable;
    const blanked = value === null ? table.columns.filter(mayBeNull).map(({ name }) => name) : [];
    return { [ownColumnAmong(blanked.length > 0 ? blanked : columns, table)]: value };
  }

  #stored(table: TableModel, name: string, column: ColumnModel, value: unknown): unknown {
    try {
      return storedIn(column, value);
    } catch (error) {
      const cause = `Its transformer or custom type rejects a value in rows: ${Object(error).message ?? error}`;
      return this.problems.add(
        `${table.entities[0]!.name}.${name}`,
        `${cause}. Give the value as the app would set it.`,
      );
    }
  }
}

/** The `rows` of each table that has some. A many-to-many relation in a row pins rows of its join table. */
export function deriveRows(model: EntityModel, resolver: HintResolver): ReadonlyMap<TableModel, unknown> {
  const deriver = new RowDeriver(model);
  const malformed = new Map<TableModel, unknown>();
  for (const table of model.tables) {
    const lists = [
      { rows: resolver.table(table).rows, subtype: undefined },
      ...table.subtypes.map((it) => ({ rows: resolver.rowsOf(table, it), subtype: it.discriminator })),
    ];
    for (const { rows = [], subtype } of lists) {
      if (!Array.isArray(rows)) malformed.set(table, rows);
      else for (const row of rows) deriver.pin(table, row, subtype);
    }
  }
  deriver.problems.throwIfAny();
  return new Map([...deriver.rows, ...malformed]);
}

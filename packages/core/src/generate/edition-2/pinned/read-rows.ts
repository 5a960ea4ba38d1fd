import type { Value } from '../../../model/data-type.ts';
import { isJson, isNumber, isText } from '../../../types/classes.ts';
import { type Problems, problemAt, type Where } from '../../config/config-error.ts';
import { suggest } from '../../config/nearest.ts';
import { SourceLiteral } from '../../config/scalars.ts';
import { isRecord } from '../../config/shape.ts';
import { cellOf } from '../../spec/literals.ts';
import { columnNamed, propertyNameOf } from '../../spec/names.ts';
import { type ColumnSpec, type ReferenceSpec, type TableSpec, targetOf } from '../../spec/specs.ts';
import { type Cells, cellAs } from './cells.ts';

/** One of a table's `rows`. */
export interface PinnedRow {
  readonly table: TableSpec;
  /** Its place among the stored rows. */
  readonly index: number;
  readonly where: Where;
  /** The object in the config, by which another pinned row may name it. */
  readonly given: unknown;
  readonly cells: Cells;
  readonly parents: readonly NamedParent[];
}

/** The parent that a pinned row names: by the object that pins it, or else by some of its cells. */
export interface NamedParent {
  readonly reference: ReferenceSpec;
  readonly given?: unknown;
  cells(): Cells;
}

/** The row gives the column's cell, or names the parent that decides it. A computed row states nothing. */
export function isPinnedIn(row: PinnedRow | undefined, column: ColumnSpec): boolean {
  return !!row && (row.cells.has(column) || row.parents.some(({ reference }) => reference.columns.includes(column)));
}

/** An app's value in the form that its column keeps, where the type alone does not tell that. */
function encoded(literal: unknown, { settings: { encoding }, type }: ColumnSpec): unknown {
  const plain = literal instanceof SourceLiteral ? literal.value : literal;
  if (typeof plain === 'boolean' && isNumber(type)) return Number(plain);
  if (encoding === 'json' && isText(type) && plain !== null) return JSON.stringify(plain);
  return encoding === 'comma-list' && Array.isArray(plain) && isText(type) ? plain.join(',') : literal;
}

function columnIn(table: TableSpec, name: string, where: Where): ColumnSpec {
  const column = columnNamed(table, name);
  if (column) return column;
  const known = new Set(table.columns.flatMap((it) => [propertyNameOf(it), it.name]));
  throw problemAt(where, `${table.label} has no property or column '${name}'.${suggest(name, [...known])}`);
}

function cellIn(column: ColumnSpec, literal: unknown, where: Where): Value {
  return cellOf(encoded(literal, column), column.type, { toString: () => `${where}.${propertyNameOf(column)}` });
}

/** Of the references that share a column, an object means the one that has the fewest others. */
function referenceNamedBy(column: ColumnSpec, literal: unknown): ReferenceSpec | undefined {
  if (!isRecord(literal) || literal instanceof SourceLiteral || isJson(column.type)) return undefined;
  return column.table.references
    .filter(({ columns }) => columns.includes(column))
    .sort((a, b) => a.columns.length - b.columns.length)[0];
}

function describedParent(reference: ReferenceSpec, given: object, where: Where): NamedParent {
  function entryOf([name, literal]: [string, unknown]): [ColumnSpec, Value] {
    const column = columnIn(reference.parent, name, where);
    if (!referenceNamedBy(column, literal)) return [column, cellIn(column, literal, where)];
    throw problemAt(
      where,
      `A parent cannot be named by a parent of its own. Give the key of '${name}', or leave it out.`,
    );
  }
  function cells(): Cells {
    const entries = Object.entries(given).filter(([, literal]) => literal !== undefined);
    if (entries.length > 0) return new Map(entries.map(entryOf));
    throw problemAt(
      where,
      `An empty object names no row of ${reference.parent.label}. Give its key or a unique value.`,
    );
  }
  return { reference, given, cells };
}

/** The parents whose whole keys are among the cells. */
function keyedParents(table: TableSpec, cells: Cells): NamedParent[] {
  return table.references
    .filter(({ columns }) => columns.every((column) => (cells.get(column) ?? null) !== null))
    .map((reference) => ({
      reference,
      cells: () =>
        new Map(
          reference.columns.map((column) => {
            const target = targetOf(reference, column);
            return [target, cellAs(cells.get(column)!, column, target)];
          }),
        ),
    }));
}

function checkCell(column: ColumnSpec, cell: Value, where: Where): void {
  const { generatedAs, treeRole } = column.settings;
  if (generatedAs !== undefined || treeRole) {
    const source = treeRole ? "the row's place in its tree" : generatedAs;
    throw problemAt(where, `${column.label} always follows from ${source}. Leave it out.`);
  }
  if (cell === null && !column.nullable)
    throw problemAt(where, `${column.label} cannot be NULL. Give it a value, or leave it out to have it computed.`);
}

function readRow(table: TableSpec, literals: ReadonlyMap<string, unknown>, index: number): PinnedRow {
  const place = table.settings.place.at('rows').at(index);
  const name = `${table.label}.rows[${index}]`;
  const where = { toString: () => (place.line ? `${place.line} (${name})` : name) };
  const cells = new Map<ColumnSpec, Value>();
  const described: NamedParent[] = [];
  const seen = new Set<ColumnSpec>();
  for (const [key, literal] of literals) {
    if (place.at(key).value === undefined) continue;
    const column = columnIn(table, key, where);
    if (seen.size === seen.add(column).size) throw problemAt(where, `${column.label} is given twice. Keep one.`);
    const reference = referenceNamedBy(column, literal);
    if (reference) described.push(describedParent(reference, literal as object, where));
    else cells.set(column, cellIn(column, literal, where));
  }
  for (const [column, cell] of cells) checkCell(column, cell, where);
  return { table, index, where, given: place.value, cells, parents: [...described, ...keyedParents(table, cells)] };
}

export function readRows(table: TableSpec, problems: Problems): PinnedRow[] {
  return (table.settings.rows ?? []).flatMap((row, index) => problems.attempt(() => readRow(table, row, index)) ?? []);
}

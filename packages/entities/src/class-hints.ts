import { mergeColumnKeys } from '@holorm/core';
import {
  type Class,
  type ClassDeclaration,
  type ColumnHints,
  ownDeclaration,
  type TableHints,
  type VirtualColumnHints,
} from '@holorm/decorators';

/** What the decorators of a class and of its bases add up to. The nearer class wins, key by key. */
export interface ClassHints {
  readonly table: TableHints;
  readonly ignored: boolean;
  readonly virtualColumns: ReadonlyMap<string, VirtualColumnHints>;
  /** An ignored property has `ignore: true`. */
  readonly properties: ReadonlyMap<string, ColumnHints>;
}

const noHints: ClassHints = { table: {}, ignored: false, virtualColumns: new Map(), properties: new Map() };

export function hintsOf(target: Class | undefined): ClassHints {
  if (typeof target !== 'function') return noHints;
  const inherited = hintsOf(Object.getPrototypeOf(target));
  const { name: _notInherited, rows: _norThese, ...table } = inherited.table;
  const own = ownDeclaration(target);
  return own ? extend({ ...inherited, table }, own) : { ...inherited, table };
}

/** `over` wins key by key, and any hint in it ends an `ignore` below. */
export function layer(base: ColumnHints | undefined, over: ColumnHints | undefined): ColumnHints | undefined {
  if (!base || !over) return over ?? base;
  if (over.ignore) return over;
  const { ignore: _ended, ...kept } = base;
  return mergeColumnKeys(kept, over);
}

function extend(inherited: ClassHints, own: ClassDeclaration): ClassHints {
  const properties = new Map(inherited.properties);
  for (const [name, { column, ignored }] of own.properties) {
    properties.set(name, layer(properties.get(name), ignored ? { ignore: true } : column)!);
  }
  return {
    table: { ...inherited.table, ...own.table },
    ignored: own.ignored ?? (own.table?.size === undefined && inherited.ignored),
    virtualColumns: new Map([...inherited.virtualColumns, ...own.virtualColumns.map((it) => [it?.name, it] as const)]),
    properties,
  };
}

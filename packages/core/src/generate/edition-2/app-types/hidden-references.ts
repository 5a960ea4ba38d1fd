import { seedOf } from '../../../math/hash.ts';
import type { ParentRows } from '../../spec/app-facts.ts';
import { findColumns, findTable } from '../../spec/names.ts';
import type { ColumnSpec, ReferenceSpec, TableSpec } from '../../spec/specs.ts';

/** The rows that a reference may lead to, and their key. */
export type ReferenceEnd = Pick<ReferenceSpec, 'parent' | 'targets' | 'where'>;

export function endOf(rows: ParentRows, { settings }: ColumnSpec, tables: readonly TableSpec[]): ReferenceEnd {
  const { place } = settings;
  const parent = findTable(tables, rows.parent.schema, rows.parent.name, place);
  return {
    parent,
    targets: findColumns(parent, rows.parentColumns, place),
    where: rows.where && { ...rows.where, place },
  };
}

/**
 * Adds a reference in columns that no query sees, for `owner` to take its cells from. It is laid out as any other, so it
 * stays with the row's tenant and leads to an older row. It gives way if there is no parent.
 */
export function addHiddenReference(owner: ColumnSpec, end: ReferenceEnd, nullable = false): ReferenceSpec {
  const { table } = owner;
  const { place } = owner.settings;
  const stem = `${owner.name} link ${table.references.filter(({ columns }) => columns[0]!.shownBy === owner).length}`;
  const columns = end.targets.map((target, at): ColumnSpec => {
    const name = at === 0 ? stem : `${stem} ${at}`;
    const own = { name, place, omit: true, ...(nullable && { nullCount: 0 }) };
    return {
      table,
      index: table.columns.length + at,
      name,
      label: owner.label,
      settings: own,
      own,
      seed: seedOf(...table.seedPath, name),
      sources: [target],
      type: target.type,
      valueType: target.type,
      nullable,
      prefersValues: false,
      limits: {},
      shownBy: owner,
    };
  });
  const reference = { ...end, columns, place, isGuessed: true };
  table.columns.push(...columns);
  table.references.push(reference);
  return reference;
}

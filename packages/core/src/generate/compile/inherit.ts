import { seedOf } from '../../math/hash.ts';
import { types } from '../../types/types.ts';
import {
  type ColumnSettings,
  mergeColumnKeys,
  type RootSettings,
  type SchemaSettings,
  type TableSettings,
} from '../config/config.ts';
import { type Problems, problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { STANDS_APART } from '../config/table-keys.ts';
import { type Amendment, amendedColumns } from '../spec/amendments.ts';
import { withDataset } from '../spec/datasets.ts';
import type { TableSpec } from '../spec/specs.ts';

const DEFAULT_SIZE = 50;

export type Shared = Pick<TableSpec, 'now' | 'typeSystem' | 'host' | 'guesses' | 'nesting'> & {
  readonly amendments?: readonly Amendment[];
};

function reportRepeats(items: readonly { name: string; place: Place }[], kind: string, problems: Problems): void {
  const seen = new Set<string>();
  for (const { name, place } of items) {
    if (seen.has(name)) problems.add(place, `There is already a ${kind} named '${name}'. Rename or remove one.`);
    seen.add(name);
  }
}

/** As many as a table of PostgreSQL can have. */
const MOST_COLUMNS = 1600;

/** With `numColumns` expanded. Omitted columns come last, so that the others have the same index with and without them. */
function listedColumns({ columns = [] }: TableSettings): ColumnSettings[] {
  const all = columns.flatMap((column) => {
    const { numColumns, name, label, seedKey, place } = column;
    if (numColumns === undefined) return column;
    if (numColumns > MOST_COLUMNS) throw problemAt(place, `numColumns may be ${MOST_COLUMNS} at most. Lower it.`);
    return Array.from({ length: numColumns }, (_, at) => ({
      ...column,
      name: `${name}_${at}`,
      label: label && `${label}_${at}`,
      seedKey: seedKey && `${seedKey}_${at}`,
    }));
  });
  return all.sort((a, b) => Number(a.omit ?? false) - Number(b.omit ?? false));
}

function tableSpec(
  root: RootSettings,
  schema: SchemaSettings,
  own: TableSettings,
  { amendments: all = [], ...shared }: Shared,
): TableSpec {
  const levels = [root, root.schemaDefaults, schema];
  const seedPath = [String(root.seed ?? 0), schema.name, own.name];
  const given: TableSettings = Object.assign({}, ...levels.map((level) => level?.tableDefaults), own);
  const settings = own.dataset ? withDataset({ ...given, size: own.size }, seedOf(...seedPath), shared.host) : given;
  const inherited = [...levels.flatMap((level) => [level, level?.tableDefaults]), own].reduce(
    (merged: object, level) => (level?.columnDefaults ? mergeColumnKeys(merged, level.columnDefaults) : merged),
    {},
  );
  const inherits = Object.keys(inherited).length > 0;
  const table: TableSpec = {
    schema: schema.name,
    name: own.name,
    label: own.label ?? `${schema.name}.${own.name}`,
    settings,
    seedPath,
    ...shared,
    standsApart: STANDS_APART in Object(own.place.value),
    size: (own.dataset ? settings.size : own.size) ?? own.preferredSize ?? settings.size ?? DEFAULT_SIZE,
    firm: (own.size ?? own.dataset) !== undefined,
    columns: [],
    keys: [],
    references: [],
    foreignKeys: [],
    failedOverlaps: new Set(),
  };
  const amendments = all.filter(({ table: { schema, name } }) => schema === table.schema && name === table.name);
  if (amendments.some(({ isEmpty }) => (isEmpty ? table.firm : own.dataset)))
    throw problemAt(own.place, 'Its size or its rows are given, so they cannot give way.');
  if (amendments.some(({ isEmpty }) => isEmpty)) table.size = 0;
  for (const [index, column] of amendedColumns(listedColumns(settings), amendments).entries()) {
    const merged = inherits ? mergeColumnKeys(inherited, column) : column;
    table.columns.push({
      table,
      index,
      name: column.name,
      label: column.label ?? `${table.label}.${column.name}`,
      settings: merged,
      own: column,
      seed: seedOf(...table.seedPath, merged.seedKey ?? column.name),
      sources: [],
      type: types.unknown,
      valueType: types.unknown,
      nullable: false,
      prefersValues: false,
      isIndependent: amendments.some(({ independent }) => independent?.includes(column.name)),
      limits: {},
    });
  }
  return table;
}

/** Every table, with the defaults of the levels above merged in. Types, keys and references are left to resolve. */
export function tableSpecs(root: RootSettings, shared: Shared, problems: Problems): TableSpec[] {
  reportRepeats(root.schemas ?? [], 'schema', problems);
  return (root.schemas ?? []).flatMap((schema) => {
    const tables = schema.tables ?? root.schemaDefaults?.tables ?? [];
    reportRepeats([...tables, ...(schema.views ?? [])], 'table or view', problems);
    const specs = tables.map((table) => tableSpec(root, schema, table, shared));
    for (const spec of specs)
      reportRepeats(
        spec.columns.map(({ own }) => own),
        'column',
        problems,
      );
    return specs;
  });
}

import * as fc from 'fast-check';
import { compileSchema } from '../../generate/compile/compile-schema.ts';
import type { Value } from '../../model/data-type.ts';
import type { Row, RowId } from './row.ts';
import { TableRows } from './table-rows.ts';

/** Between them they have ties, gaps, NULLs, a custom order, a lookup with no order, and neither. */
const COLUMNS = [
  { name: 'id', type: 'bigint', mode: 'counter' },
  { name: 'few', valuesRange: [1, 3], nullRatio: 0.2 },
  { name: 'many', valuesRange: [1, 60], nullRatio: 0.1, distributionQuality: 'high' },
  { name: 'stage', mode: 'enum', values: ['new', 'paid', 'gone'] },
  { name: 'deleted', valuesRange: [1, 60], nullRatio: 0.9 },
  { name: 'price', type: 'numeric', valuesRange: [8, 12] },
  { name: 'found', valuesRange: [1, 20], nullable: true, when: [{ column: 'stage', in: ['gone'], values: [5, 50] }] },
  { name: 'scanned', type: 'integer', valuesDynamicPattern: '[1-4]?[0-9]', nullRatio: 0.1 },
];

export const COLUMN_COUNT = COLUMNS.length;

export function computedRows(size: number, seed = 0) {
  const config = { seed, schemas: [{ name: 'app', tables: [{ name: 't', size, columns: COLUMNS }] }] };
  const { tables } = compileSchema(config, { expressions: () => () => null });
  return new TableRows(tables[0]!.columns, size);
}

/** A cell for the column from any number. Most are values that computed rows hold too. */
export function cellFor(column: number, pick: number): Value {
  if (pick % 11 === 10) return null;
  if (column === 3) return ['new', 'paid', 'gone'][pick % 3]!;
  if (column === 5) return `${7 + (pick % 7)}${pick % 2 ? '.0' : ''}`;
  return pick % (column === 1 ? 5 : 64);
}

const picks = fc.array(fc.nat(1000), { minLength: COLUMN_COUNT, maxLength: COLUMN_COUNT });

/** `index` asks for a column's order between writes, so that later ones keep it up and do not build it afresh. */
export const writes = fc.array(
  fc.record({ kind: fc.constantFrom('insert', 'replace', 'touch', 'delete', 'index'), target: fc.nat(20_000), picks }),
  { maxLength: 40, size: 'max' },
);

type Writes = typeof writes extends fc.Arbitrary<infer T> ? T : never;

/** The table after the writes, and the same rows in a map, in the order of a scan. */
export function applyWrites(start: TableRows, steps: Writes, known?: ReadonlyMap<RowId, Row>) {
  let rows = start;
  const model = new Map(known ?? Array.from({ length: start.size }, (_, id) => [id, start.row(id)] as const));
  const written: RowId[] = [];
  for (const [step, { kind, target, picks }] of steps.entries()) {
    const column = target % COLUMN_COUNT;
    if (kind === 'index') {
      rows.inScanOrder();
      if (rows.isSorted(column)) rows.sortedBy(column);
      else rows.find(column, 1);
      continue;
    }
    const existing = target % 3 === 0 ? written[target % written.length] : target % start.size;
    const id = kind === 'insert' ? -1 - step : existing;
    if (id === undefined || (kind !== 'insert' && !model.has(id))) continue;
    const fresh = picks.map((pick, index) => cellFor(index, pick));
    const row = kind === 'delete' ? undefined : kind === 'touch' ? model.get(id)!.with(column, fresh[column]!) : fresh;
    rows = rows.with(id, row);
    written.push(id);
    if (row) model.set(id, row);
    else model.delete(id);
  }
  return { rows, model, [fc.toStringMethod]: () => `${start.size} rows after ${JSON.stringify(steps)}` };
}

export const smallTables = fc
  .tuple(fc.constantFrom(0, 1, 17, 60, 250), fc.nat(3), writes)
  .map(([size, seed, steps]) => applyWrites(computedRows(size, seed), steps));

let large: ReturnType<typeof applyWrites> | undefined;

/** Past the size up to which every column is sorted once. */
export const largeTables = writes.map((steps) => {
  large ??= applyWrites(computedRows(10_001), []);
  return applyWrites(new TableRows(large.rows.columns, large.rows.size), steps, large.model);
});

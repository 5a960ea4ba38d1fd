import type { ColumnConfig, TableConfig } from '@holorm/core';
import * as fc from 'fast-check';

type Keys = Omit<ColumnConfig, 'name'>;

/** As single-table inheritance has them: NULL in the rows of one kind. */
const SUBTYPED = { nullable: true, when: [{ column: 'kind', in: [1], ignore: true }] };

const PLAIN: Keys[] = [
  { type: 'text', ...SUBTYPED },
  { valuesRange: [1, 9], ...SUBTYPED },
  { valuesRange: [1, 30], nullable: true, nullCount: 3 },
  { type: 'text' },
  { type: 'integer' },
  { type: 'boolean' },
  { type: 'date' },
  { type: 'char(2)' },
  { type: 'numeric(6,2)' },
  { type: 'timestamptz' },
  { mode: 'enum', values: ['new', 'paid', 'gone'] },
  { valuesRange: [1, 7] },
  { valuesRange: [1, 40], distributionQuality: 'high' },
  { valuesPattern: '[A-F]{2}[0-9]{1,14}', shuffleQuality: 'noop' },
];

const KEY_COLUMNS: Keys[] = [{ type: 'bigint' }, { type: 'uuid' }, { type: 'varchar(40)' }];

const reference = fc.record({
  parent: fc.nat(5),
  nullable: fc.boolean(),
  unique: fc.constantFrom(false, false, false, true),
  nullRatio: fc.constantFrom(undefined, undefined, 0, 0.5),
  sharesTenant: fc.constantFrom(true, true, false),
  subtyped: fc.constantFrom(false, false, true),
});

const sketchOf = (sizes: fc.Arbitrary<number>) =>
  fc.record({
    size: sizes,
    firm: fc.constantFrom(false, false, true),
    nullsNotDistinct: fc.constantFrom(false, false, false, true),
    key: fc.constantFrom('counter', 'plain', 'pair', 'tenant', 'tenant', 'references'),
    keyColumn: fc.constantFrom(...KEY_COLUMNS),
    references: fc.array(reference, { maxLength: 3 }),
    plain: fc.array(fc.tuple(fc.constantFrom(...PLAIN), fc.boolean()), { maxLength: 3 }),
    uniqueKeys: fc.array(fc.array(fc.nat(20), { minLength: 1, maxLength: 3 }), { maxLength: 2 }),
  });

type Sketch = ReturnType<typeof sketchOf> extends fc.Arbitrary<infer T> ? T : never;

/** A key made of references only leads to earlier tables, so that no key is defined by itself. */
function tableOf(
  sketch: Sketch,
  index: number,
  keys: string[][],
  sketches: Sketch[],
  hasTenants: boolean,
): TableConfig {
  const columns: ColumnConfig[] = [];
  const foreignKeys: NonNullable<TableConfig['foreignKeys']>[number][] = [];
  const groups: string[][] = [];
  const key = keys[index]!;
  if (sketch.key === 'counter') columns.push({ name: 'id', type: 'bigint', mode: 'counter' });
  else if (key.includes('id')) columns.push({ name: 'id', ...sketch.keyColumn });
  if (key.includes('part')) columns.push({ name: 'part', type: 'integer' });
  if (key.includes('tenant')) {
    columns.push({ name: 'tenant', ...(!hasTenants && { type: 'integer' }) });
    if (hasTenants) foreignKeys.push({ columns: ['tenant'], references: { table: 'tenants', columns: ['id'] } });
  }
  columns.push({ name: 'kind', values: [1, 2, 3] });
  groups.push(...columns.map(({ name }) => [name]));
  const uniqueKeys: string[][] = [];
  for (const [i, link] of sketch.references.entries()) {
    const parent = parentOf(sketch, i, index, sketches.length);
    const names = namesOf(sketch, i, keys[parent]!);
    const nullable = link.nullable && !isInKey(sketch, i, index);
    for (const name of names.filter((own) => own !== 'tenant')) {
      columns.push({ name, nullable, ...(nullable && { nullRatio: link.nullRatio, ...(link.subtyped && SUBTYPED) }) });
    }
    foreignKeys.push({ columns: names, references: { table: `t${parent}`, columns: keys[parent]! } });
    groups.push(names);
    if (link.unique) uniqueKeys.push(names);
  }
  for (const [i, [settings, nullable]] of sketch.plain.entries()) {
    columns.push({ name: `c${i}`, nullable, ...settings });
    groups.push([`c${i}`]);
  }
  for (const picks of sketch.uniqueKeys)
    uniqueKeys.push([...new Set(picks.flatMap((n) => groups[n % groups.length]!))]);
  return {
    name: `t${index}`,
    [sketch.firm ? 'size' : 'preferredSize']: sketch.size,
    columns,
    primaryKey: key,
    foreignKeys,
    uniqueKeys: uniqueKeys.map((names) => ({ columns: names, nullsNotDistinct: sketch.nullsNotDistinct })),
  };
}

const isInKey = (sketch: Sketch, link: number, index: number) => sketch.key === 'references' && index > 0 && link < 2;

const parentOf = (sketch: Sketch, link: number, index: number, tables: number) =>
  sketch.references[link]!.parent % (isInKey(sketch, link, index) ? index : tables);

function namesOf({ key, references }: Sketch, link: number, targets: readonly string[]) {
  const shares = references[link]!.sharesTenant && (key === 'tenant' || key === 'references');
  return targets.map((target) => (shares && target === 'tenant' ? target : `r${link}_${target}`));
}

function keysOf(sketches: Sketch[]) {
  const keys: string[][] = [];
  for (const [index, sketch] of sketches.entries()) {
    const links = [...sketch.references.keys()].filter((link) => isInKey(sketch, link, index));
    const names = links.flatMap((link) => namesOf(sketch, link, keys[parentOf(sketch, link, index, 0)]!));
    const own = sketch.key === 'pair' ? ['id', 'part'] : sketch.key === 'tenant' ? ['tenant', 'id'] : ['id'];
    keys.push(names.length > 0 ? [...new Set(names)] : own);
  }
  return keys;
}

/** Up to five tables with keys of every kind, and references in every direction. */
export const schemas = (sizes: fc.Arbitrary<number>) =>
  fc
    .tuple(fc.array(sketchOf(sizes), { minLength: 1, maxLength: 5 }), fc.constantFrom(0, 1, 3, 10))
    .map(([drawn, tenants]): TableConfig[] => {
      const keys = keysOf(drawn);
      // A later reference may share the tenant only where the key has one.
      const sketches = drawn.map((sketch, index) => ({
        ...sketch,
        references: sketch.references.map((link) => ({
          ...link,
          sharesTenant: link.sharesTenant && keys[index]!.includes('tenant'),
        })),
      }));
      const tables = sketches.map((sketch, index) => tableOf(sketch, index, keys, sketches, tenants > 0));
      return [...tables, { name: 'tenants', size: tenants, columns: [{ name: 'id', mode: 'counter' }] }];
    });

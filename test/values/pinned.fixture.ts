import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { instanceOf } from '@holorm/database';
import { loadConfig, openDatabase } from '@holorm/files';
import { HoloDataSource } from '@holorm/typeorm';
import { parse } from 'yaml';
import { BUILT_IN } from '../../packages/core/src/generate/guess/rules.ts';
import { KIND_NAMES } from '../../packages/core/src/generate/vocabulary/kind-names.ts';
import { ALL_TYPES } from '../config/types.fixture.ts';
import { sampleConfig } from '../mysql-and-sqlite/support/sample-schema.ts';
import { gallery } from '../typeorm/entities/gallery.ts';
import { animals, trees } from '../typeorm/entities/hierarchies.ts';

const root = join(import.meta.dirname, '../..');
const SIZES = [257, 2 ** 32 + 1];
const SAMPLED = 64;

/** For each column, its first cell, and a digest of cells from all over the table. */
function linesOf(label: string, database, shows = (_: string) => true): string[] {
  return instanceOf(database).runtime.compiledSchema.tables.flatMap(({ name: table, size, columns }) =>
    columns
      .filter(({ name }) => size > 0 && shows(name))
      .map(({ name, type, source }) => {
        const texts = Array.from({ length: SAMPLED + 1 }, (_, at) => {
          const cell = source.at(Math.floor(((size - 1) * at) / SAMPLED));
          return cell === null ? null : type.format(cell);
        });
        const digest = createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 12);
        return `${label}, ${size} ${table}.${name}: ${digest} ${JSON.stringify(texts[0]?.slice(0, 40) ?? null)}`;
      }),
  );
}

async function tableLines(label: string, table: object, shows?: (name: string) => boolean, sizes = SIZES) {
  const lines: string[] = [];
  for (const size of sizes) {
    const config = { seed: 42, schemas: [{ name: 'public', tables: [{ name: 't', ...table, size }] }] };
    lines.push(...linesOf(label, await openDatabase(config), shows));
  }
  return lines;
}

const each = async <T>(items: readonly T[], lines: (item: T) => Promise<string[]>) =>
  (await Promise.all(items.map(lines))).flat();

const TYPE_OF_CLASS = { array: 'text[]', json: 'jsonb', decimal: 'numeric(12,2)' };
const firstOf = (list: string): string => list.split(',')[0].trim().replace('*', 'it').replaceAll(' ', '_');

/** The lines of each group of columns. A new kind, rule or example adds its own. */
export const GROUPS: Record<string, () => Promise<string[]>> = {
  types: () => each(ALL_TYPES, (type) => tableLines(type, { columns: [{ name: 'x', type }] })),

  kinds: () => each(KIND_NAMES, (valuesKind) => tableLines(valuesKind, { columns: [{ name: 'x', valuesKind }] })),

  guesses: () =>
    each(
      BUILT_IN.flatMap(([classes, rules]) =>
        classes.split(' ').flatMap((name) => rules.map((rule) => [TYPE_OF_CLASS[name] ?? name, ...rule])),
      ),
      ([type, names, , of = 't']) =>
        tableLines(type, { name: firstOf(of), columns: [{ name: firstOf(names), type }] }, undefined, [257]),
    ),

  /** The examples of the column reference. Faker's values are those of its installed version. */
  keys() {
    const page = readFileSync(join(root, 'docs/columns.md'), 'utf8');
    const { columns } = parse(/# samples.yaml\n([^`]*)/.exec(page)[1]).schemas[0].tables[0];
    const examples = [...page.matchAll(/^\|.*\|.*\| `(\w+: .*)` +\| .*? +\|$/gm)].map(([, keys]) => keys);
    return each(
      examples.filter((keys) => !/^(faker|valuesResource)/.test(keys)),
      (keys) => {
        const quoted = keys.replace(/^(expr): (.*)/, '$1: "$2"');
        const own = { name: 'x', ...parse(`{ ${quoted} }`) };
        const sizes = own.unique || own.generatedAs ? [100] : SIZES;
        return tableLines(keys, { columns: [...columns, own] }, (name) => name.startsWith('x'), sizes);
      },
    );
  },

  distributions: () =>
    each('uniform normal lognormal exponential gamma beta poisson binomial zipf'.split(' '), (kind) =>
      tableLines(kind, { columns: [{ name: 'x', valuesRange: [1, 1000], distribution: { kind } }] }),
    ),

  dialects: () =>
    each(['mysql', 'mariadb', 'sqlite'] as const, async (name) =>
      linesOf(name, await openDatabase(sampleConfig(name))),
    ),

  'ready configs': () =>
    each(readdirSync(join(root, 'configs')).sort(), async (file) =>
      linesOf(file, await openDatabase(await loadConfig(join(root, 'configs', file)))),
    ),

  async entities() {
    const options = { type: 'postgres', entities: [...gallery, ...animals, ...trees] } as const;
    return linesOf('TypeORM', (await new HoloDataSource(options, { seed: 42, size: 257 }).initialize()).holo);
  },
};

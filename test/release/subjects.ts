import { join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';
import { HoloDataSource } from '@holorm/typeorm';
import { onTestFinished } from 'vitest';
import { mikroOrm } from '../adapters/mikro-orm/adapter.js';
import { typeOrm } from '../adapters/typeorm/adapter.ts';
import { blog } from '../typeorm/entities/blog.ts';
import { gallery } from '../typeorm/entities/gallery.ts';
import { animals, trees } from '../typeorm/entities/hierarchies.ts';
import { COLUMN_TYPES } from './column-types.ts';
import type { Syntax } from './digests.ts';

/** Something that gives rows: a config, an example or a set of entities. */
export interface Subject {
  readonly syntax: Syntax;
  open(): Promise<object>;
}

const root = join(import.meta.dirname, '../..');
const load = (path: string) => import(join(root, path));
const syntaxOf = (name: string): Syntax =>
  /^(mysql|mariadb)/.test(name) ? 'mysql' : /sql/.test(name) ? 'sqlite' : 'postgres';

const configFile = (path: string): Subject => ({
  syntax: 'postgres',
  open: async () =>
    openDatabase({ ...(await loadConfig(join(root, path))), ...(path.startsWith('examples') && { edition: 1 }) }),
});

const columnTypes = (dialect: string, size: number, nullable: boolean): Subject => ({
  syntax: syntaxOf(dialect),
  open() {
    const columns = COLUMN_TYPES[dialect].map((type) => ({ name: type, type, nullable }));
    return openDatabase({ dialect, seed: 42, schemas: [{ name: 'public', tables: [{ name: 't', size, columns }] }] });
  },
});

const entitySet = (entities: unknown[], options: object): Subject => ({
  syntax: 'postgres',
  open: async () => (await new HoloDataSource({ type: 'postgres', entities }, options).initialize()).holo,
});

const library = (adapter, host: string, client: string, options: object): Subject => ({
  syntax: syntaxOf(client),
  async open() {
    const app = await adapter.openMock({ host, client }, options);
    onTestFinished(() => app.close());
    return app.holo;
  },
});

/** The examples import the built package, so their hints are read by it too. */
const typeOrmExample = (name: string, options: object): Subject => ({
  syntax: 'postgres',
  async open() {
    const [built, exported] = await Promise.all([load('dist/typeorm.mjs'), load(`examples/${name}/src/entities.ts`)]);
    const entities = Object.values(exported).filter((value) => typeof value === 'function');
    return (await new built.HoloDataSource({ type: 'postgres', entities }, options).initialize()).holo;
  },
});

const mikroOrmExample: Subject = {
  syntax: 'mysql',
  async open() {
    const { core, holorm } = await load('test/adapters/hosts/mikro-orm-7/host.js');
    const { productionConfig } = await load('examples/mikro-orm/src/config.ts');
    const entities = { Agent: { size: 10_000_000 }, Ticket: { size: 1_000_000_000 } };
    const orm = await core.MikroORM.init(holorm.withHolo(productionConfig, { entities }));
    onTestFinished(() => orm.close());
    return holorm.holoOf(orm);
  },
};

const pluginExample: Subject = {
  syntax: 'postgres',
  async open() {
    const columns = [
      { name: 'isbn', unique: true },
      { name: 'shelf', valuesFrom: 'shelfMark' },
    ];
    const plugins = [(await load('examples/plugin/src/plugin.ts')).default];
    return openDatabase({ plugins, schemas: [{ name: 'public', tables: [{ name: 'copies', size: 5e7, columns }] }] });
  },
};

const ORMS = [
  [typeOrm, 'typeorm-1'],
  [typeOrm, 'typeorm-0.3'],
  [mikroOrm, 'mikro-orm-7'],
  [mikroOrm, 'mikro-orm-6'],
] as const;

export const SUBJECTS: Record<string, Subject> = Object.fromEntries([
  ...['devices', 'events', 'finance', 'people', 'shop'].map((name) => [
    `configs/${name}`,
    configFile(`configs/${name}.yaml`),
  ]),
  ['examples/browser', configFile('examples/browser/src/config.yaml')],
  ['examples/mikro-orm', mikroOrmExample],
  ['examples/nest', typeOrmExample('nest', {})],
  ['examples/plugin', pluginExample],
  ['examples/reviews', configFile('examples/reviews/reviews.yaml')],
  ['examples/shop', typeOrmExample('shop', { seed: 7 })],
  ...Object.keys(COLUMN_TYPES).flatMap((dialect) => [
    [`${dialect} types`, columnTypes(dialect, 257, false)],
    [`${dialect} nullable types`, columnTypes(dialect, 2 ** 32 + 1, true)],
  ]),
  ...Object.entries({ blog, gallery, animals, trees }).flatMap(([name, entities]) => [
    [`${name} entities`, entitySet(entities, {})],
    [`${name} entities, larger`, entitySet(entities, { seed: 42, size: 1000, now: '2030-06-15T12:00:00Z' })],
  ]),
  ...ORMS.flatMap(([adapter, host]) =>
    ['postgres', 'mysql', 'mariadb', 'better-sqlite3'].map((client) => [
      `library on ${host} ${client}`,
      library(adapter, host, client, { seed: 7 }),
    ]),
  ),
]);

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type HoloConfig, HoloError } from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import type { HoloOptions } from '@holorm/entities';
import { createJiti, type Jiti } from 'jiti';
import { glob } from 'tinyglobby';
import type { DataSourceOptions } from 'typeorm';
import { DECORATED_FIELDS } from './decorated-fields.ts';
import { type OnFile, type Overrides, openConfig, overridden } from './source.ts';

type Exports = Readonly<Record<string, unknown>>;

interface Opening {
  readonly loader: Jiti;
  /** The source's own options, with the module's `holoOptions` and then the command line's over them. */
  optionsOver(own: HoloOptions | undefined): HoloOptions;
}

const isObject = (value: unknown): value is Exports => typeof value === 'object' && value !== null;
const isOwnFile = (file: string): boolean => !/[\\/]node_modules[\\/]/.test(file);

function kindOf(value: unknown): 'config' | 'typeorm' | 'mikro-orm' | undefined {
  if (!isObject(value)) return undefined;
  if ('createQueryRunner' in value || (typeof value.type === 'string' && 'entities' in value)) return 'typeorm';
  return typeof value.driver === 'function' ? 'mikro-orm' : 'schemas' in value ? 'config' : undefined;
}

/** TypeORM would import the files of a glob itself, and can't read TypeScript. */
async function entitiesOf({ entities = [] }: DataSourceOptions, loader: Jiti): Promise<unknown[]> {
  const listed = Object.values(entities);
  const files = await glob(
    listed.flatMap((entry) => (typeof entry === 'string' ? entry.replaceAll('\\', '/') : [])),
    { absolute: true, ignore: '**/*.d.ts' },
  );
  const found = files.sort().flatMap((file) => Object.values(loader(file) as Exports));
  return [
    ...listed.filter((entry) => typeof entry !== 'string'),
    ...found.filter((value) => typeof value === 'function' || (isObject(value) && 'options' in value)),
  ];
}

async function openTypeOrm(given: Exports, { loader, optionsOver }: Opening): Promise<HoloDatabase> {
  const { HoloDataSource } = await import('@holorm/typeorm');
  const options = (given.options ?? given) as DataSourceOptions;
  const own = {
    ...options,
    entities: await entitiesOf(options, loader),
    migrations: [],
    subscribers: [],
    logging: false,
  } as DataSourceOptions;
  return (await new HoloDataSource(own, optionsOver(given.holoOptions as HoloOptions)).initialize()).holo;
}

async function openMikroOrm(given: Exports, { loader, optionsOver }: Opening): Promise<HoloDatabase> {
  const { holoOf, withHolo } = await import('@holorm/mikro-orm');
  const { MikroORM } = await loader.import<{ MikroORM: { init(config: object): Promise<{ config: object }> } }>(
    '@mikro-orm/core',
  );
  const { driver, holoOptions } = (given.driver as { holoOrigin?: { driver: unknown; holoOptions: HoloOptions } })
    .holoOrigin ?? { driver: given.driver };
  const config = { dynamicImportProvider: (id: string) => loader.import(id), ...given, driver, debug: false };
  return holoOf(await MikroORM.init(withHolo(config, optionsOver(holoOptions))));
}

/** The default export, or else the only one of a kind that we know. A promise or a function for it will do. */
async function chosen(exports: Exports, path: string): Promise<Exports> {
  const { default: main } = exports;
  const made = await (typeof main === 'function' && !/^class\b/.test(String(main)) ? main() : main);
  const named = [...new Set(await Promise.all(Object.values(exports)))].filter(kindOf) as Exports[];
  const sources = named.filter((value) => !named.some((other) => other.options === value));
  const found = [made, exports].find(kindOf) ?? (sources.length === 1 ? sources[0] : undefined);
  if (found) return found;
  const cause =
    sources.length > 1
      ? 'exports several sources. Make one the default export'
      : 'exports no config, TypeORM data source or MikroORM config. Export one';
  throw new HoloError('INVALID_SOURCE', `${path} ${cause}.`);
}

/** Runs the module afresh, compiling TypeScript with legacy decorators and their metadata. */
export async function openModule(path: string, overrides: Overrides, onFile?: OnFile): Promise<HoloDatabase> {
  const file = resolve(path);
  if (!existsSync(file)) throw new HoloError('INVALID_SOURCE', `${path}: There is no such file. Check the path.`);
  const loader = createJiti(file, {
    tsconfigPaths: true,
    interopDefault: false,
    transformOptions: { babel: { plugins: [DECORATED_FIELDS] } },
  });
  for (const loaded of Object.keys(loader.cache).filter(isOwnFile)) delete loader.cache[loaded];
  try {
    const exports = (await loader.evalModule(readFileSync(file, 'utf8'), {
      filename: file,
      async: true,
      forceTranspile: true,
    })) as Exports;
    const source = await chosen(exports, path);
    if (kindOf(source) === 'config') return await openConfig(source as HoloConfig, overrides);
    const sized = overrides.size === undefined ? {} : { size: overrides.size };
    const opening: Opening = {
      loader,
      optionsOver: (own) => overridden({ ...own, ...(exports.holoOptions as HoloOptions), ...sized }, overrides),
    };
    return await (kindOf(source) === 'typeorm' ? openTypeOrm : openMikroOrm)(source, opening);
  } catch (error) {
    if (/^(Holo|Config)Error$/.test((error as Error)?.name)) throw error;
    const [reason] = String((error as Error)?.message ?? error).split(/\nRequire stack:/);
    throw new HoloError('INVALID_SOURCE', `${path} could not be loaded: ${reason}`, { cause: error });
  } finally {
    for (const loaded of Object.keys(loader.cache).filter(isOwnFile)) onFile?.(loaded);
  }
}

import { resolve } from 'node:path';
import type { HoloConfig } from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { loadConfig, openDatabase } from '@holorm/files';
import { withSystemCatalog } from '@holorm/server';

/** What the command line may say in place of the source. */
export interface Overrides {
  readonly edition?: HoloConfig['edition'];
  readonly seed?: string;
  readonly now?: string;
  readonly size?: number;
}

export type OnFile = (file: string) => void;

export function overridden<Options extends Pick<HoloConfig, 'edition' | 'seed' | 'now'>>(
  options: Options,
  { edition, seed, now }: Overrides,
): Options {
  return Object.assign(options, {
    edition: edition ?? options.edition,
    seed: seed ?? options.seed,
    now: now ?? options.now,
  });
}

export function openConfig(config: HoloConfig, overrides: Overrides): Promise<HoloDatabase> {
  if (overrides.size !== undefined) config.tableDefaults = { ...config.tableDefaults, size: overrides.size };
  return openDatabase(overridden(config, overrides));
}

/** A YAML or JSON config, or a module. `onFile` hears of every file that it is made from. */
export async function openSource(path: string, overrides: Overrides, onFile?: OnFile): Promise<HoloDatabase> {
  onFile?.(resolve(path));
  const database = /\.[cm]?[jt]sx?$/i.test(path)
    ? await (await import('./module.ts')).openModule(path, overrides, onFile)
    : await openConfig(await loadConfig(path, { onFile }), overrides);
  return instanceOf(database).runtime.dialect.name === 'postgres' ? withSystemCatalog(database) : database;
}

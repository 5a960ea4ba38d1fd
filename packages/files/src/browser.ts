import { type HoloConfig, HoloError, invalidOption, readConfig } from '@holorm/core';
import { type DatabaseOptions, type HoloDatabase, openDatabase as openWith } from '@holorm/database';
import { supplyEngineBinary } from '@holorm/sql';
import { checkDatabaseOptions } from './database-options.ts';
import { parseConfigText as parse } from './parse-config.ts';

/**
 * Reads and checks a config from YAML or JSON text. Errors give a line number, and call the file `name`.
 *
 * @example
 * ```ts
 * import { parseConfig } from 'holorm/browser';
 *
 * const config = parseConfig('schemas: [{ name: shop, tables: [{ name: users, columns: [{ name: email }] }] }]');
 * ```
 */
export function parseConfig(text: string, name = 'config.yaml'): HoloConfig {
  if (typeof text !== 'string' || typeof name !== 'string')
    throw invalidOption("parseConfig takes a config's text and its file name, as in parseConfig(text, 'shop.yaml').");
  const config = parse(text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), name, ({ place, message }) =>
    console.warn(`${place}: ${message}`),
  );
  readConfig(config);
  return config as HoloConfig;
}

let engine: Promise<void> | undefined;

async function fetchEngine(): Promise<void> {
  const response = await fetch(new URL('./sqlite3.wasm', import.meta.url));
  if (!response.ok)
    throw new HoloError(
      'NO_ENGINE',
      `${response.url} gave ${response.status}. Let your bundler copy Holorm's sqlite3.wasm.`,
    );
  supplyEngineBinary(await response.arrayBuffer());
}

/**
 * Checks the config, and gives its database. It can read no files, and the first call fetches `sqlite3.wasm`.
 *
 * @example
 * ```ts
 * import { openDatabase, parseConfig } from 'holorm/browser';
 *
 * const text = await (await fetch('shop.yaml')).text();
 * const database = await openDatabase(parseConfig(text, 'shop.yaml'));
 * ```
 */
export async function openDatabase(config: HoloConfig, options: DatabaseOptions = {}): Promise<HoloDatabase> {
  checkDatabaseOptions(options);
  engine ??= fetchEngine().catch((error) => {
    engine = undefined;
    throw error;
  });
  await engine;
  return openWith(config, options);
}

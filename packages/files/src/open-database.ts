import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type HoloConfig, HoloError } from '@holorm/core';
import {
  createDatabase as createWith,
  type DatabaseOptions,
  type FileAccess,
  type HoloDatabase,
  type LoadedParts,
  openDatabase as openWith,
} from '@holorm/database';
import { readAnswers } from './answer-file.ts';
import { checkDatabaseOptions } from './database-options.ts';
import { readDataset } from './datasets/read-dataset.ts';
import { loadModule } from './reading/load-module.ts';
import { emitWarningOnce } from './reading/warn.ts';
import type { StateFiles } from './state/state-file.ts';

/**
 * Checks the config, and gives its database. The cost does not depend on the count of rows.
 *
 * @example
 * ```ts
 * import { openDatabase } from 'holorm';
 *
 * const users = { name: 'users', size: 1_000_000, columns: [{ name: 'email' }, { name: 'country' }] };
 * const database = await openDatabase({ schemas: [{ name: 'public', tables: [users] }] });
 * const { rows } = await database.query('SELECT email FROM users WHERE country = $1 LIMIT 3', ['Peru']);
 * await database.close();
 * ```
 */
export async function openDatabase(config: HoloConfig, options: DatabaseOptions = {}): Promise<HoloDatabase> {
  checkDatabaseOptions(options);
  return openWith(config, options, fileAccess());
}

/** For a caller that cannot wait, and so has loaded the config's dialect and edition already. */
export function createDatabaseWithFiles(
  config: HoloConfig,
  loaded: LoadedParts,
  options: DatabaseOptions,
): HoloDatabase {
  return createWith(config, loaded, options, fileAccess());
}

/** Calls take turns, so the last save is the one that stays. The code behind them is loaded by the first. */
function fileAccess(): FileAccess {
  let last: Promise<unknown> = Promise.resolve();
  let files: StateFiles | undefined;
  function inTurn<T>(work: (files: StateFiles) => Promise<T>): Promise<T> {
    const result = last.then(async () => {
      files ??= new (await import('./state/state-file.ts')).StateFiles();
      return work(files);
    });
    last = result.then(
      () => {},
      () => {},
    );
    return result;
  }
  return {
    loadModule,
    readDataset,
    readAnswers,
    warn: emitWarningOnce,
    save(path, image, origin) {
      const file = fileAt(path);
      return inTurn((files) => files.save(file, image, origin));
    },
    load(path, originsAt) {
      const file = fileAt(path);
      return inTurn((files) => files.load(file, originsAt));
    },
  };
}

function fileAt(path: string | URL): string {
  if (typeof path === 'string' && path !== '') return resolve(path);
  if (typeof path === 'object' && path?.protocol === 'file:') return fileURLToPath(path);
  throw new HoloError('INVALID_PATH', "A state file is named by a path or a file: URL, as in saveState('demo.json').");
}

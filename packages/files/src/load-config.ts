import { fileURLToPath } from 'node:url';
import { CALLBACK, type ConfigProblem, checkOptions, type HoloConfig, Place, Problems, readConfig } from '@holorm/core';
import { fileProblem } from './reading/file-problem.ts';
import { readTextFile } from './reading/text-file.ts';
import { emitWarning } from './reading/warn.ts';
import { inlineValueLists } from './value-lists.ts';

/** The options of `loadConfig`. */
export interface LoadOptions {
  /** Receives what is doubtful but not wrong, such as a repeated key. By default it goes to `process.emitWarning`. */
  readonly onWarning?: (warning: ConfigProblem) => void;
  /** @internal Is told of each other file that the config names. */
  readonly onFile?: (file: string) => void;
}

const LIMIT = { megabytes: 5, remedy: 'Move its long lists into files, and name those by valuesResource.' };

/**
 * Reads and checks a YAML or JSON config, with the value lists that it names, or throws a ConfigError with every problem.
 * The result is plain data. Later errors about its objects, such as those of `openDatabase`, still give file and line.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 *
 * const config = await loadConfig('shop.yaml');
 * const database = await openDatabase({ ...config, seed: 7 });
 * ```
 */
export async function loadConfig(path: string | URL, options: LoadOptions = {}): Promise<HoloConfig> {
  checkOptions('loadConfig', options, { onWarning: CALLBACK, onFile: CALLBACK });
  const { onWarning = emitWarning, onFile } = options;
  if (typeof path !== 'string' && path?.protocol !== 'file:') {
    throw fileProblem('loadConfig', "It takes a path or a file: URL. Example: await loadConfig('shop.yaml')");
  }
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  if (/\.[cm]?[jt]s$/i.test(file)) {
    throw fileProblem(file, 'loadConfig reads YAML and JSON. Import a module yourself, and pass it to openDatabase.');
  }
  const text = await readTextFile(file, LIMIT, onWarning);
  // Imported here, so that only those who read a file pay for loading the parser.
  const { parseConfigText } = await import('./parse-config.ts');
  const config = parseConfigText(text, file, onWarning);
  const problems = new Problems();
  problems.attempt(() => readConfig(config));
  await inlineValueLists(new Place(config), file, problems, onWarning, onFile);
  problems.throwIfAny();
  return config as HoloConfig;
}

import { appendFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import {
  ANY_TEXT,
  COUNT,
  checkOptions,
  type HoloConfig,
  HoloError,
  type PromptSet,
  type Rules,
  WHOLE_NUMBER,
} from '@holorm/core';
import {
  formatEntries,
  lineOf,
  modelOptionsDigest,
  openDatabase,
  PROGRESS_RULES,
  type ProgressOptions,
  readEntries,
  replaceFile,
} from '@holorm/files';
import { ask } from './conversation.ts';
import { Endpoint, type EndpointOptions, USUAL_RETRIES } from './endpoint.ts';

/** The options of `prepare`. */
export interface PrepareOptions extends EndpointOptions, ProgressOptions {
  /** The most requests at a time. 4 by default. */
  readonly concurrency?: number;
}

/** What `prepare` has done. */
export interface PrepareReport {
  /** The columns that lacked answers, and how many each got. */
  readonly columns: readonly {
    /** The column's name. */
    readonly name: string;
    /** Its cache file. */
    readonly file: string;
    /** The count of answers that were added. */
    readonly answers: number;
  }[];
}

const RULES: Rules<PrepareOptions> = {
  ...PROGRESS_RULES,
  baseUrl: ANY_TEXT,
  apiKeyEnv: ANY_TEXT,
  retries: WHOLE_NUMBER,
  timeout: COUNT,
  concurrency: COUNT,
};

/** Also drops a line that was cut short, so that the next can be appended. */
async function rewriteCache(file: string): Promise<void> {
  await replaceFile(file, Buffer.from(formatEntries(readEntries(file))));
}

/** Each answer is on disk before the next is asked for. After a failure, the requests that are under way still end. */
async function complete(promptSet: PromptSet, options: PrepareOptions): Promise<void> {
  const { concurrency = 4, retries = USUAL_RETRIES, signal = new AbortController().signal, onProgress } = options;
  const { file, questions, label } = promptSet;
  const [endpoint, briefing] = [new Endpoint(options), modelOptionsDigest(promptSet.modelOptions)];
  await mkdir(dirname(file), { recursive: true });
  await rewriteCache(file);
  const failures: unknown[] = [];
  let [next, rowsDone] = [0, 0];
  async function work(): Promise<void> {
    while (next < questions.length && failures.length === 0) {
      const question = questions[next++]!;
      const answer = await ask(endpoint, promptSet, question.prompt, retries, signal);
      appendFileSync(file, lineOf({ briefing, ...question, answer }));
      rowsDone++;
      onProgress?.({ table: label, rowsDone, rowsTotal: questions.length });
    }
  }
  await Promise.all(
    Array.from({ length: Math.min(concurrency, questions.length) }, () =>
      work().catch((error) => failures.push(error)),
    ),
  );
  await rewriteCache(file);
  signal.throwIfAborted();
  if (failures.length > 0) throw failures[0];
}

/** Opening a database fails on the first column that lacks answers, and the error says which. */
async function firstPromptSet(open: () => Promise<unknown>): Promise<PromptSet | undefined> {
  try {
    await open();
    return undefined;
  } catch (error) {
    const { code, promptSet } = Object(error) as { code?: string; promptSet?: PromptSet };
    if (code === 'MISSING_ANSWERS' && promptSet) return promptSet;
    throw error;
  }
}

/**
 * Asks for the answers that `llm` columns lack, and adds them to their cache files. With entities, `source` is a function
 * that opens the mock and closes it again. It is called once for each such column, and once more.
 *
 * @example
 * ```ts
 * import { loadConfig } from 'holorm';
 * import { prepare } from 'holorm/prepare';
 *
 * await prepare(await loadConfig('reviews.yaml'), { baseUrl: 'http://127.0.0.1:11434/v1' });
 * ```
 */
export async function prepare(
  source: HoloConfig | (() => Promise<unknown>),
  options: PrepareOptions = {},
): Promise<PrepareReport> {
  checkOptions('prepare', options, RULES);
  const open = typeof source === 'function' ? source : async () => (await openDatabase(source)).close();
  const columns: PrepareReport['columns'][number][] = [];
  const done = new Set<string>();
  for (let promptSet = await firstPromptSet(open); promptSet; promptSet = await firstPromptSet(open)) {
    const { label, file, questions, modelOptions } = promptSet;
    if (done.size === done.add(`${label} ${file} ${modelOptionsDigest(modelOptions)}`).size)
      throw new HoloError(
        'MODEL_FAILED',
        `The prompts of ${label} differ each time the database is opened. Fix now, and keep chance out of generate.`,
      );
    await complete(promptSet, options);
    columns.push({ name: label, file, answers: questions.length });
  }
  return { columns };
}

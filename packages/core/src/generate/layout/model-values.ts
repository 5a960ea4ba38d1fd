import { randomBelow } from '../../math/hash.ts';
import { problemAt } from '../config/config-error.ts';
import { cellOf } from '../spec/literals.ts';
import { MissingAnswersError, modelOptionsOf, type Question } from '../spec/prompts.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import type { Assembly } from './layout.ts';
import { rowTemplate } from './row-template.ts';

const LARGEST_POOL = 100_000;

interface Pool {
  readonly answers: readonly unknown[];
  readonly rowsByPrompt: ReadonlyMap<string, readonly number[]>;
}

function poolOf(column: ColumnSpec, count: number, promptAt: (row: number) => string): Pool {
  const { table, label, type } = column;
  const settings = column.settings.llm!;
  const { place } = settings;
  if (count > LARGEST_POOL) throw problemAt(place, `pool may be ${LARGEST_POOL} at most. Lower it.`);
  if (!table.host.readAnswers) throw problemAt(place, "llm reads a file. Open the database in Node, with 'holorm'.");
  const name = [table.schema, table.name, column.name].map((part) => encodeURIComponent(part).replace(/[.*]/g, '_'));
  const modelOptions = modelOptionsOf(settings);
  const cache = table.host.readAnswers(
    settings.cache ?? `holorm-cache/${name.join('.')}.jsonl`,
    place.file,
    modelOptions,
  );
  const rowsByPrompt = new Map<string, number[]>();
  const asked = Array.from({ length: count }, (_, row): Question => {
    const prompt = promptAt(row);
    if (!rowsByPrompt.has(prompt)) rowsByPrompt.set(prompt, []);
    return { prompt, take: rowsByPrompt.get(prompt)!.push(row) - 1 };
  });
  const answers = asked.map(cache.to);
  const questions = asked.filter((_, row) => answers[row] === undefined);
  const check = (answer: unknown): void => void cellOf(answer, type, place);
  if (questions.length > 0)
    throw new MissingAnswersError({ label, file: cache.file, modelOptions, questions, check }, count, place.file);
  answers.forEach(check);
  return { answers, rowsByPrompt };
}

/** The pool is made at the first read, when the columns of its prompts can be computed. */
export function modelAnswers(column: ColumnSpec, size: number, assembly: Assembly): (row: number) => unknown {
  const { seed, table, nullable } = column;
  const { prompt, pool: wanted, reuse, place } = column.settings.llm!;
  const promptAt = rowTemplate(table, prompt, place.at('prompt'), assembly);
  const count = Math.min(wanted, size);
  let pool: Pool | undefined;
  return (row) => {
    pool ??= poolOf(column, count, promptAt);
    if (row < count) return pool.answers[row];
    const rows = pool.rowsByPrompt.get(promptAt(row));
    if (rows) return pool.answers[rows[randomBelow(seed, row, rows.length)]!];
    if (reuse === 'any') return pool.answers[randomBelow(seed, row, count)];
    if (nullable) return null;
    const remedy = 'Raise pool, set reuse: any, or make the column nullable.';
    throw problemAt(place, `No row of the pool has the prompt of row ${row}. ${remedy}`);
  };
}

import { HoloError } from '../../errors.ts';
import { problemAt } from '../config/config-error.ts';
import type { ModelSettings } from '../config/model-keys.ts';
import { isRecord, type JsonSchema } from '../config/shape.ts';

/** All that is asked of a model, but the prompt. An answer holds for as long as this stays the same. */
export interface ModelOptions {
  readonly model: string;
  readonly kind: NonNullable<ModelSettings['kind']>;
  readonly system?: string;
  readonly schema?: JsonSchema;
  readonly rubric?: Readonly<Record<string, string>>;
  readonly scale?: readonly number[];
  readonly temperature?: number;
}

/** Rows of the pool that have the same prompt each get an answer, and `take` counts them from 0. */
export interface Question {
  readonly prompt: string;
  readonly take: number;
}

export interface Answers {
  readonly file: string;
  to(question: Question): unknown;
}

/** What it takes to complete one column's cache. */
export interface PromptSet {
  readonly label: string;
  readonly file: string;
  readonly modelOptions: ModelOptions;
  readonly questions: readonly Question[];
  /** Throws if the column cannot hold the answer. */
  check(answer: unknown): void;
}

export class MissingAnswersError extends HoloError {
  readonly promptSet: PromptSet;

  constructor(promptSet: PromptSet, pool: number, source = '<source>') {
    const { label, file, questions } = promptSet;
    const cause = `${label} lacks ${questions.length} of its ${pool} answers, as ${file} is missing or stale`;
    const argument = /^[\w./<>-]+$/.test(source) ? source : `'${source.replaceAll("'", "'\\''")}'`;
    super('MISSING_ANSWERS', `${cause}. Run: npx holorm prepare ${argument}`);
    this.promptSet = promptSet;
    Object.defineProperty(this, 'promptSet', { enumerable: false });
  }
}

export function modelOptionsOf({ place, ...settings }: ModelSettings): ModelOptions {
  const { model, kind = 'text', system, schema, rubric, temperature } = settings;
  const scale = settings.scale ?? (kind === 'judge' ? [1, 5] : undefined);
  if (kind === 'structured' ? !isRecord(schema) : schema !== undefined)
    throw problemAt(place, 'kind: structured and schema go together. Example: schema: { type: object }');
  if (kind === 'judge' ? !rubric?.size || scale![0]! >= scale![1]! : (rubric ?? scale))
    throw problemAt(
      place,
      'kind: judge, rubric and a rising scale go together. Example: rubric: { tone: Is it kind? }',
    );
  if (settings.pool === 0) throw problemAt(place, 'pool must be at least 1. Raise it.');
  return {
    model,
    kind,
    system,
    schema: schema as JsonSchema,
    rubric: rubric && Object.fromEntries(rubric),
    scale,
    temperature,
  };
}

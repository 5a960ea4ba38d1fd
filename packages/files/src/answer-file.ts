import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Answers, isRecord, type ModelOptions, type Question } from '@holorm/core';
import { besideConfig } from './reading/beside-config.ts';
import { fileProblem } from './reading/file-problem.ts';
import { parseJson } from './reading/json-text.ts';
import { decodeText, whyUnreadable } from './reading/text-file.ts';
import { clearLeftovers } from './writing/drafts.ts';

export interface AnswerEntry extends Question {
  /** The digest of the briefing that it was made under. */
  readonly briefing: string;
  readonly answer: unknown;
}

const HEADER = { format: 'holorm-answers', version: 1 };

/** The same for any order of keys. */
export function modelOptionsDigest(options: ModelOptions): string {
  const text = JSON.stringify(options, (_key, value) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex').slice(0, 16);
}

const keyOf = ({ briefing, prompt, take }: Omit<AnswerEntry, 'answer'>): string => `${briefing} ${prompt} ${take}`;

export const lineOf = ({ briefing, prompt, take, answer }: AnswerEntry): string =>
  `${JSON.stringify({ briefing, prompt, take, answer })}\n`;

/** A header and an entry a line, sorted so that the order of the model's replies leaves no trace. */
export function formatEntries(entries: readonly AnswerEntry[]): string {
  const byKey = [...new Map(entries.map((entry) => [keyOf(entry), entry]))].sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify(HEADER)}\n${byKey.map(([, entry]) => lineOf(entry)).join('')}`;
}

function parsed(line: string): Record<string, unknown> {
  try {
    return Object(parseJson(line));
  } catch {
    return {};
  }
}

function linesOf(file: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw fileProblem(file, whyUnreadable(error as NodeJS.ErrnoException));
  }
  // An interruption may have cut the last line short, even inside a character.
  const end = bytes.lastIndexOf('\n') + 1;
  const isTorn = end > 0 && bytes[end] === 0x7b && !('answer' in parsed(bytes.toString('utf8', end)));
  const text = decodeText(isTorn ? bytes.subarray(0, end) : bytes, (line) =>
    fileProblem(`${file}:${line}`, 'This line is not UTF-8. Restore the file.'),
  );
  return text.trim() === '' ? [] : text.split('\n');
}

export function readEntries(file: string): AnswerEntry[] {
  const [header, ...lines] = linesOf(file);
  if (header === undefined) return [];
  const { format, version } = parsed(header);
  if (format !== HEADER.format || typeof version !== 'number')
    throw fileProblem(
      `${file}:1`,
      'This is no file of answers. Restore its first line, or give llm.cache another path.',
    );
  if (version !== HEADER.version)
    throw fileProblem(file, `The file has version ${version}, from a later Holorm. Upgrade Holorm.`);
  return lines.flatMap((line, at) => {
    if (line.trim() === '') return [];
    const { briefing, prompt, take, answer } = parsed(line);
    if (typeof briefing === 'string' && typeof prompt === 'string' && typeof take === 'number' && answer !== undefined)
      return { briefing, prompt, take, answer };
    throw fileProblem(`${file}:${at + 2}`, 'This line is no answer. Delete it, and run holorm prepare.');
  });
}

export function readAnswers(path: string, from: string | undefined, asked: ModelOptions): Answers {
  const [file, briefing] = [besideConfig(path, from), modelOptionsDigest(asked)];
  clearLeftovers(dirname(file));
  const answers = new Map(readEntries(file).map((entry) => [keyOf(entry), entry.answer]));
  return { file, to: (question) => answers.get(keyOf({ briefing, ...question })) };
}

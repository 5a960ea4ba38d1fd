import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { DatabasePair } from './database-pair.ts';
import type { Outcome, Statement } from './outcome.ts';

/*
 * A script is a list of cases. `-- # Title` starts one. Each line after it is one call, which indented lines continue:
 *
 *     b: SELECT 1 / $1 -- 22012 (15) with [0]
 *
 * Only the SQL is required. The other parts are:
 *
 *     b:           the session that makes the call, which is `a` otherwise
 *     22012        what is expected, so that a slip of the pen can't pass as agreement. Without it the call must succeed.
 *                  Where two databases differ, ` | ` parts what each gives.
 *     (15)         later versions of PostgreSQL answer otherwise than 15, which Holorm follows
 *     (may wait)   the next call does not wait for this one to end
 *     with [0]     the parameters, as JSON
 *
 * A line that starts with `=` lists expressions, parted by ` ; `, that are each selected alone.
 */

export interface Step extends Statement {
  readonly session: string;
  readonly expected: readonly string[];
  readonly onlyIn15: boolean;
  readonly mayWait: boolean;
}

export interface Case {
  readonly title: string;
  readonly steps: readonly Step[];
}

export function readScript(file: URL): Case[] {
  const [, ...cases] = readFileSync(file, 'utf8').split(/^-- # /m);
  return cases.map((text) => {
    const [title, ...calls] = text.trim().split(/\n+(?=\S)/);
    return { title: title!, steps: calls.flatMap(readSteps) };
  });
}

export function readSteps(call: string): Step[] {
  const [, session = 'a', sql, note = ''] = /^(?:([a-z]): )?(.*?)(?: -- (.*))?$/s.exec(call)!;
  const [, expected, mark, values] = /^(.*?) ?(?:\((15|may wait)\))? ?(?:with (\[.*\]))?$/s.exec(note)!;
  const expressions = sql!.startsWith('= ') ? sql!.slice(2).split(/\s;\s+/) : undefined;
  return (expressions?.map((each) => `SELECT ${each}`) ?? [sql!]).map((text) => ({
    session,
    text,
    values: values ? JSON.parse(values) : undefined,
    ordered: /ORDER BY/.test(outsideParentheses(text)),
    expected: expected ? expected.split(' | ') : [],
    onlyIn15: mark === '15',
    mayWait: mark === 'may wait',
  }));
}

function outsideParentheses(text: string): string {
  const shorter = text.replaceAll(/\([^()]*\)/g, '');
  return shorter === text ? text : outsideParentheses(shorter);
}

/**
 * Makes a call in one session on both sides, which must agree. It may expect:
 *
 * - a SQLSTATE, or `fails` for any error;
 * - `fails otherwise`, for the same error number in other words;
 * - `refused`, or `refused: ` and the start of what Holorm names. The real database is then not asked.
 */
export async function compareStep(pair: DatabasePair, step: Step): Promise<void> {
  const [expected] = step.expected;
  const mock = await pair.mock.run(step);
  const error = 'error' in mock ? mock.error : undefined;
  const isPostgres = pair.dialect === 'postgres';
  if (expected?.startsWith('refused')) {
    expect.soft(error?.message ?? '', step.text).toContain(`Holorm does not support ${expected.slice(9)}`);
    expect.soft(error?.message ?? '', step.text).toMatch(/^Holorm does not support (?!this statement)/);
    if (isPostgres) expect.soft(error?.code, step.text).toBe('0A000');
    return;
  }
  const real = await pair.real.run(step);
  const isLater = isPostgres && !pair.isVersion15;
  const compared = expected === 'fails otherwise' ? withoutWords : isLater ? withoutAdvice : (it: Outcome) => it;
  if (!(isLater && step.onlyIn15)) expect.soft(compared(mock), step.text).toEqual(compared(real));
  const verdict = error && (isPostgres ? error.code : 'fails');
  expect.soft(verdict, step.text).toBe(expected?.replace(' otherwise', ''));
}

const withoutWords = (outcome: Outcome) => ('error' in outcome ? { errno: outcome.error.errno } : outcome);

/** Later versions of PostgreSQL explain a faulty statement at more length. */
function withoutAdvice(outcome: Outcome): Outcome {
  return 'error' in outcome && outcome.error.code!.startsWith('42')
    ? { error: { ...outcome.error, detail: undefined } }
    : outcome;
}

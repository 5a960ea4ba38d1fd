import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { type DatabasePair, openDatabasePair } from './support/database-pair.ts';
import { forum } from './support/forum.ts';
import { type Outcome, outcomeOf } from './support/outcome.ts';
import { readScript, type Step } from './support/script.ts';

const folder = new URL('scripts/', import.meta.url);

let pair: DatabasePair;
let is15: boolean;

beforeAll(async () => {
  vi.stubEnv('TZ', 'America/St_Johns');
  pair = await openDatabasePair(forum);
  is15 = (await pair.oracle.client.query('SHOW server_version_num')).rows[0].server_version_num.startsWith('15');
});

afterAll(async () => {
  vi.unstubAllEnvs();
  await pair.close();
});

/** Later versions explain a faulty statement at more length. */
function withoutAdvice(outcome: Outcome): Outcome {
  return 'error' in outcome && outcome.error.code.startsWith('42')
    ? { error: { ...outcome.error, detail: undefined } }
    : outcome;
}

async function compare(step: Step): Promise<void> {
  const mock = await outcomeOf(pair.client, step);
  if (step.refused) {
    const refusal = { code: '0A000', message: expect.stringMatching(/^Holorm does not support (?!this statement)/) };
    return expect.soft(mock, step.text).toMatchObject({ error: refusal });
  }
  const real = await outcomeOf(pair.oracle.client, step);
  if (is15) expect.soft(mock, step.text).toEqual(real);
  else if (!step.onlyIn15) expect.soft(withoutAdvice(mock), step.text).toEqual(withoutAdvice(real));
  expect.soft('error' in mock ? mock.error.code : undefined, step.text).toBe(step.code);
}

describe.for(readdirSync(folder))('%s', (file) => {
  for (const { title, steps } of readScript(readFileSync(new URL(file, folder), 'utf8'))) {
    test(title, async () => {
      await pair.reset();
      for (const step of steps) await compare(step);
    });
  }
});

import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { openTwins, type Twins } from './support/database-pair.ts';
import { forum } from './support/forum.ts';
import { type Outcome, outcomeOf } from './support/outcome.ts';
import { readScript, type Step } from './support/script.ts';

const folder = new URL('scripts/', import.meta.url);

let twins: Twins;
let is15: boolean;

beforeAll(async () => {
  vi.stubEnv('TZ', 'America/St_Johns');
  twins = await openTwins(forum);
  is15 = (await twins.oracle.client.query('SHOW server_version_num')).rows[0].server_version_num.startsWith('15');
});

afterAll(async () => {
  vi.unstubAllEnvs();
  await twins.close();
});

/** Later versions explain a faulty statement at more length. */
function withoutAdvice(outcome: Outcome): Outcome {
  return 'error' in outcome && outcome.error.code.startsWith('42')
    ? { error: { ...outcome.error, detail: undefined } }
    : outcome;
}

async function compare(step: Step): Promise<void> {
  const mock = await outcomeOf(twins.client, step);
  if (step.refused) {
    const refusal = { code: '0A000', message: expect.stringMatching(/^Holorm does not support (?!this statement)/) };
    return expect.soft(mock, step.text).toMatchObject({ error: refusal });
  }
  const real = await outcomeOf(twins.oracle.client, step);
  if (is15) expect.soft(mock, step.text).toEqual(real);
  else if (!step.onlyIn15) expect.soft(withoutAdvice(mock), step.text).toEqual(withoutAdvice(real));
  expect.soft('error' in mock ? mock.error.code : undefined, step.text).toBe(step.code);
}

describe.for(readdirSync(folder))('%s', (file) => {
  for (const { title, steps } of readScript(readFileSync(new URL(file, folder), 'utf8'))) {
    test(title, async () => {
      await twins.reset();
      for (const step of steps) await compare(step);
    });
  }
});

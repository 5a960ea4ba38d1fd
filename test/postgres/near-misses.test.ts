import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { AGGREGATES } from '../dialect/cases/aggregates.ts';
import { CONTAINERS } from '../dialect/cases/containers.ts';
import { NUMBERS } from '../dialect/cases/numbers.ts';
import { TEXT } from '../dialect/cases/text.ts';
import { TIME } from '../dialect/cases/time.ts';
import { nearMisses } from '../support/near-misses.ts';
import { SeededRandom, seeds } from '../support/seeded-random.ts';
import { readModel } from './generate/model.ts';
import { generateQuery } from './generate/queries.ts';
import { type DatabasePair, openDatabasePair } from './support/database-pair.ts';
import { forum } from './support/forum.ts';
import { type Outcome, outcomeOf, type Queryable, type Statement } from './support/outcome.ts';
import { readScript } from './support/script.ts';

let pair: DatabasePair;

beforeAll(async () => {
  pair = await openDatabasePair({ ...forum, config: { ...forum.config, scanLimit: 200_000 } });
});

afterAll(() => pair.close());

/** One change can leave it open which rows come, or in what order. Sequences and clocks differ too. */
const UNSETTLED =
  /\b(LIMIT|OFFSET|FETCH|OVER|DISTINCT ON|ARRAY ?\(|RETURNING|current_\w+|local\w+)\b|(_agg|now|random|uuid|val)\w*\(/i;

/** What is compared: an error's code, or the shape of the answer with the rows that the statement settles. */
async function verdictOf(client: Queryable, statement: Statement) {
  await client.query({ text: 'BEGIN', rowMode: 'array' });
  const outcome: Outcome = await outcomeOf(client, statement);
  await client.query({ text: 'ROLLBACK', rowMode: 'array' });
  if ('error' in outcome) return { verdict: outcome.error.code, message: outcome.error.message };
  const isSettled = !UNSETTLED.test(statement.text);
  return {
    verdict: outcome.answers.map(({ rows, rowCount, ...shape }) => (isSettled ? { ...shape, rows, rowCount } : shape)),
  };
}

/** The differences that docs/differences.md lists, by the message of the side that fails. */
const KNOWN = /^Holorm does not support|scanLimit|in FROM must have an alias/;
/** Holorm may compute a count or a subquery that the server never reaches. */
const EAGER = /^(LIMIT|OFFSET) must not be negative|^more than one row/;

/**
 * Each near miss must get the server's answer, fail as it does there, or be refused by name. One change can make two
 * faults, of which either may be reported, so a few error codes differ.
 */
async function compareNearMisses(statementOf: (random: SeededRandom, seed: number) => Statement) {
  const found = [];
  let [tried, rejected, sameCode] = [0, 0, 0];
  for (const seed of seeds(150)) {
    const random = new SeededRandom(seed);
    const { text: valid, values } = statementOf(random, seed);
    for (const text of nearMisses(valid, random)) {
      const statement = { text, values, ordered: false };
      const mock = await verdictOf(pair.client, statement);
      if (KNOWN.test(mock.message)) continue;
      const real = await verdictOf(pair.oracle.client, statement);
      if (KNOWN.test(real.message) || (EAGER.test(mock.message) && !real.message)) continue;
      const isSame = isDeepStrictEqual(mock.verdict, real.verdict);
      tried++;
      if (real.message) [rejected, sameCode] = [rejected + 1, sameCode + Number(isSame)];
      if (!isSame && !(mock.message && real.message)) found.push({ seed, text, values, mock, real });
    }
  }
  // PGlite is a later version, which accepts more.
  expect(pair.oracle.isServer ? found : found.filter(({ real }) => real.message)).toEqual([]);
  expect(sameCode / rejected).toBeGreaterThan(0.95);
  // A generator whose statements were all valid, or all nonsense, would prove little.
  expect(rejected / tried).toBeGreaterThan(0.5);
  expect(rejected / tried).toBeLessThan(0.99);
}

function validStatementsOf(file: string): Statement[] {
  const script = readFileSync(new URL(`scripts/${file}.sql`, import.meta.url), 'utf8');
  const steps = readScript(script).flatMap(({ steps }) => steps);
  return steps.filter(({ code, refused, text }) => !code && !refused && !/;|^(BEGIN|COMMIT|ROLLBACK)/.test(text));
}

test.for(['queries', 'writes', 'constraints', 'definitions', 'sessions'])(
  'near misses of the statements in %s.sql',
  { timeout: 0 },
  async (file) => {
    await pair.reset();
    const statements = validStatementsOf(file);
    await compareNearMisses((random) => random.pick(statements));
  },
);

test('near misses of generated queries', { timeout: 0 }, async () => {
  await pair.reset();
  const tables = await readModel(pair.database);
  await compareNearMisses((_, seed) => generateQuery(seed, tables));
});

/** The items of a select list, so that a change in one is not hidden by an error in another. */
function itemsOf(list: string): string[] {
  if (/\bFROM\b/.test(list)) return [list];
  const items = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/'(?:[^']|'')*'|./g)) {
    depth += Number('(['.includes(token)) - Number(')]'.includes(token));
    items.push(token === ',' && depth === 0 ? '' : items.pop() + token);
  }
  return items;
}

test.for(Object.entries({ AGGREGATES, CONTAINERS, NUMBERS, TEXT, TIME }))(
  'near misses of the expressions in %s',
  { timeout: 0 },
  async ([, groups]) => {
    const extensions = ['citext', '"uuid-ossp"', ...(pair.oracle.isServer ? ['hstore', 'pgcrypto', 'pg_trgm'] : [])];
    for (const name of extensions) await pair.oracle.client.query(`CREATE EXTENSION IF NOT EXISTS ${name}`);
    const lists = Object.values(groups).flatMap((cases) => cases.trim().split(/\n\s*/));
    const items = lists.filter((list) => !list.startsWith('[')).flatMap(itemsOf);
    await compareNearMisses((random) => ({ text: `SELECT ${random.pick(items)}`, ordered: false }));
  },
);

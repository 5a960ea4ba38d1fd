import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { AGGREGATES } from '../dialect/cases/aggregates.ts';
import { CONTAINERS } from '../dialect/cases/containers.ts';
import { NUMBERS } from '../dialect/cases/numbers.ts';
import { TEXT } from '../dialect/cases/text.ts';
import { TIME } from '../dialect/cases/time.ts';
import { readSelectLists } from '../dialect/select-lists.ts';
import { useDatabasePair } from '../support/database-pair.ts';
import { createExtensions } from '../support/dialects/postgres.ts';
import { nearMisses } from '../support/near-misses.ts';
import { postgresRuns } from '../support/oracle.ts';
import type { Connection, Statement } from '../support/outcome.ts';
import { readScript } from '../support/script.ts';
import { SeededRandom, seeds } from '../support/seeded-random.ts';
import { readModel } from './generate/model.ts';
import { generateQuery } from './generate/queries.ts';
import { forum } from './support/forum.ts';

const pair = useDatabasePair({ ...forum, config: { ...forum.config, scanLimit: 200_000 } });

/** One change can leave it open which rows come, or in what order. Sequences and clocks differ too. */
const UNSETTLED =
  /\b(LIMIT|OFFSET|FETCH|OVER|DISTINCT ON|ARRAY ?\(|RETURNING|current_\w+|local\w+)\b|(_agg|now|random|uuid|val)\w*\(/i;

/** What is compared: an error's code, or the shape of the answer with the rows that the statement settles. */
async function verdictOf(connection: Connection, statement: Statement) {
  await connection.query('BEGIN');
  const outcome = await connection.run(statement);
  await connection.query('ROLLBACK');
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
  for (const seed of seeds(postgresRuns(150))) {
    const random = new SeededRandom(seed);
    const { text: valid, values } = statementOf(random, seed);
    for (const text of nearMisses(valid, random)) {
      const statement = { text, values, ordered: false };
      const mock = await verdictOf(pair.mock, statement);
      if (KNOWN.test(mock.message)) continue;
      const real = await verdictOf(pair.real, statement);
      if (KNOWN.test(real.message) || (EAGER.test(mock.message) && !real.message)) continue;
      const isSame = isDeepStrictEqual(mock.verdict, real.verdict);
      tried++;
      if (real.message) [rejected, sameCode] = [rejected + 1, sameCode + Number(isSame)];
      if (!isSame && !(mock.message && real.message)) found.push({ seed, text, values, mock, real });
    }
  }
  // PGlite is a later version, which accepts more.
  expect(pair.isServer ? found : found.filter(({ real }) => real.message)).toEqual([]);
  expect(sameCode / rejected).toBeGreaterThan(0.95);
  // A generator whose statements were all valid, or all nonsense, would prove little.
  expect(rejected / tried).toBeGreaterThan(0.5);
  expect(rejected / tried).toBeLessThan(0.99);
}

function validStatementsOf(file: string): Statement[] {
  const steps = readScript(new URL(`scripts/${file}.sql`, import.meta.url)).flatMap(({ steps }) => steps);
  return steps.filter(({ expected, text }) => expected.length === 0 && !/;|^(BEGIN|COMMIT|ROLLBACK)/.test(text));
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
    await createExtensions(pair.real, pair.isServer);
    const lists = Object.values(groups).flatMap(readSelectLists);
    const valid = lists.filter(({ expected, onlyIn15 }) => expected.length === 0 && !onlyIn15);
    const items = valid.flatMap(({ text }) => itemsOf(text));
    await compareNearMisses((random) => ({ text: `SELECT ${random.pick(items)}`, ordered: false }));
  },
);

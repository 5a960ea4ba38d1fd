import { readFileSync } from 'node:fs';
import { openDatabase } from '@holorm/database';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type DatabasePair, openDatabasePair } from './support/database-pair.ts';
import { forum } from './support/forum.ts';
import { type Failure, outcomeOf } from './support/outcome.ts';
import { readScenarios, summarize } from './support/scenario.ts';
import { playOnBoth } from './support/stage.ts';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');
const scenarios = readScenarios(read('scenarios/differences.sql'));

let pair: DatabasePair;

beforeAll(async () => {
  pair = await openDatabasePair(forum);
});

afterAll(() => pair.close());

async function onBoth(text: string) {
  const statement = { text, ordered: true };
  return { server: await outcomeOf(pair.oracle.client, statement), holorm: await outcomeOf(pair.client, statement) };
}

async function summaries(text: string) {
  const { server, holorm } = await onBoth(text);
  return { server: summarize(server), holorm: summarize(holorm) };
}

for (const scenario of scenarios) {
  test(scenario.title, async () => {
    expect(scenario.moves.some(({ expected }) => expected.server !== expected.holorm)).toBe(true);
    await playOnBoth(pair, scenario);
  });
}

test('Random values are seeded', async () => {
  const draw = () => pair.reset().then(() => summaries('SELECT random(), gen_random_uuid()'));
  const [first, second] = [await draw(), await draw()];
  expect(second.holorm).toBe(first.holorm);
  expect(second.server).not.toBe(first.server);
});

test('No notices are sent', async () => {
  const heard: string[] = [];
  pair.client.once('notice', () => heard.push('holorm'));
  pair.oracle.client.once('notice', () => heard.push('server'));
  await onBoth('DROP TABLE IF EXISTS nowhere');
  expect(heard).toEqual(['server']);
});

test('An error spells an index expression as it was written', async () => {
  await pair.reset();
  await onBoth('CREATE UNIQUE INDEX ON tags (LOWER(code))');
  const { server, holorm } = await onBoth("INSERT INTO tags VALUES ('x'), ('X')");
  const detailOf = (outcome: unknown) => (outcome as { error: Failure }).error.detail;
  expect(detailOf(server)).toBe('Key (lower(code::text))=(x) already exists.');
  expect(detailOf(holorm)).toBe('Key (LOWER(code))=(x) already exists.');
});

test('Declared indexes are known only as keys', async () => {
  await pair.reset();
  const uniqueKeys = [{ name: 'one_n', columns: ['n'] }];
  const table = { name: 'things', size: 0, writeable: true, columns: [{ name: 'n', type: 'integer' }], uniqueKeys };
  const database = await openDatabase({ schemas: [{ name: 'public', tables: [table] }] });
  onTestFinished(() => database.close());
  const real = pair.oracle.client;
  await real.query('CREATE TABLE things (n int); CREATE UNIQUE INDEX one_n ON things (n); DROP INDEX one_n');
  await expect(database.query('DROP INDEX one_n')).rejects.toMatchObject({ code: '2BP01' });
});

test('Statements have limits of their own', async () => {
  expect(await summaries(`SELECT 0${' + 1'.repeat(500)}`)).toEqual({ server: '[[500]]', holorm: '54001' });
  const database = await openDatabase({ ...forum.config, scanLimit: 30 });
  onTestFinished(() => database.close());
  await expect(database.query('SELECT * FROM users')).rejects.toMatchObject({ code: '54000' });
});

describe('docs/differences.md', () => {
  test('lists the differences that are tested, and no others', () => {
    const sources = read('differences.test.ts') + read('query-differences.test.ts');
    const tested = [...scenarios.map(({ title }) => title), ...sources.match(/(?<=^test\(').*(?=', async)/gm)!];
    const listed = read('../../docs/differences.md').match(/(?<=^### ).*/gm)!;
    const plain = (titles: string[]) => titles.map((title) => title.replaceAll('`', '').toLowerCase()).sort();
    expect(plain(listed)).toEqual(plain(tested));
  });
});

import { readFileSync } from 'node:fs';
import { openDatabase } from '@holorm/database';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import type { Failure } from '../support/outcome.ts';
import { readScript } from '../support/script.ts';
import { forum } from './support/forum.ts';
import { playOnBoth, sidesDiffer, summarize } from './support/scenarios.ts';

const read = (path: string): string => readFileSync(new URL(path, import.meta.url), 'utf8');
const scenarios = readScript(new URL('scenarios/differences.sql', import.meta.url));

const pair = useDatabasePair(forum);

async function summaries(text: string) {
  const { mock, real } = await pair.run(text);
  return { server: summarize(real), holorm: summarize(mock) };
}

for (const scenario of scenarios) {
  test(scenario.title, async () => {
    expect(sidesDiffer(scenario)).toBe(true);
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
  pair.mock.client.once('notice', () => heard.push('holorm'));
  pair.real.client.once('notice', () => heard.push('server'));
  await pair.run('DROP TABLE IF EXISTS nowhere');
  expect(heard).toEqual(['server']);
});

test('An error spells an index expression as it was written', async () => {
  await pair.reset();
  await pair.run('CREATE UNIQUE INDEX ON tags (LOWER(code))');
  const { mock, real } = await pair.run("INSERT INTO tags VALUES ('x'), ('X')");
  const detailOf = (outcome: unknown) => (outcome as { error: Failure }).error.detail;
  expect(detailOf(real)).toBe('Key (lower(code::text))=(x) already exists.');
  expect(detailOf(mock)).toBe('Key (LOWER(code))=(x) already exists.');
});

test('Declared indexes are known only as keys', async () => {
  await pair.reset();
  const uniqueKeys = [{ name: 'one_n', columns: ['n'] }];
  const table = { name: 'things', size: 0, writeable: true, columns: [{ name: 'n', type: 'integer' }], uniqueKeys };
  const database = await openDatabase({ schemas: [{ name: 'public', tables: [table] }] });
  onTestFinished(() => database.close());
  await pair.real.query('CREATE TABLE things (n int); CREATE UNIQUE INDEX one_n ON things (n); DROP INDEX one_n');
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

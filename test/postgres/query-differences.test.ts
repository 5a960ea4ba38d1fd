import { expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import type { Outcome } from '../support/outcome.ts';
import { forum } from './support/forum.ts';

const pair = useDatabasePair(forum);

async function verdicts(text: string) {
  const verdictOf = (outcome: Outcome) => ('error' in outcome ? outcome.error.code : 'rows');
  const { mock, real } = await pair.run(text);
  return { holorm: verdictOf(mock), server: verdictOf(real) };
}

test('a subquery in FROM needs no alias, as from PostgreSQL 16', async () => {
  const [[version]] = await pair.real.query('SHOW server_version_num');
  const server = Number(version) < 160_000 ? '42601' : 'rows';
  expect(await verdicts('SELECT * FROM (SELECT 1)')).toEqual({ holorm: 'rows', server });
});

test('a column is not read in functional notation', async () => {
  expect(await verdicts('SELECT id(t) FROM teams t')).toEqual({ holorm: '42883', server: 'rows' });
});

test('a FULL JOIN with no equality fails even where the server would never plan it', async () => {
  const text = 'SELECT count(*) FROM teams a FULL JOIN teams b ON a.id < b.id WHERE false';
  expect(await verdicts(text)).toEqual({ holorm: '0A000', server: 'rows' });
});

test('a constant may fail where the server never reaches it', async () => {
  const text = 'SELECT (SELECT 1 FROM users LIMIT -1) FROM notes';
  expect(await verdicts(text)).toEqual({ holorm: '2201W', server: 'rows' });
});

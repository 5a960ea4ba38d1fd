import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { firstRows } from './column-examples.fixture.ts';

const page = readFileSync(new URL('../../docs/columns.md', import.meta.url), 'utf8');
const examples = [...page.matchAll(/^\|.*\|.*\| `(\w+: .*)` +\| (.*?) +\|$/gm)].map(([, keys, shown]) => ({
  keys,
  shown,
}));

test('the column reference has its examples', () => {
  expect(examples.length).toBeGreaterThan(35);
});

test.for(examples)('$keys gives what the reference shows', async ({ keys, shown }) => {
  expect(await firstRows(page, keys)).toBe(shown);
});

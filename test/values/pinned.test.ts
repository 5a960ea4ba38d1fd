import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GROUPS } from './pinned.fixture.ts';

// Users' tests hold these values. The file is no snapshot, so that no flag can rewrite it: add a new line by hand.
const [, ...sections] = readFileSync(new URL('pinned.txt', import.meta.url), 'utf8').split(/^# /m);
const pinned = new Map(sections.map((text) => text.trimEnd().split(/\r?\n/)).map(([name, ...lines]) => [name, lines]));

test.for([...new Set([...Object.keys(GROUPS), ...pinned.keys()])])('the %s give the pinned values', async (name) => {
  expect(await GROUPS[name]()).toEqual(pinned.get(name));
});

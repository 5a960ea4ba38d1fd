import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { linesAt, PINNED_SIZES } from './pinned-values.fixture.ts';
import { tableWith, textAt, textsOf } from './tables.fixture.ts';

// Users' tests hold these values. The file is no snapshot, so that no flag can rewrite it.
const pinned = readFileSync(new URL('pinned-values.txt', import.meta.url), 'utf8')
  .trimEnd()
  .split(/\r?\n/);
const pinnedAt = (size: number) => pinned.filter((line) => line.startsWith(`${size} `));

it.each(PINNED_SIZES)('gives the pinned values at %d rows', (size) => {
  expect(linesAt(size)).toEqual(pinnedAt(size));
});

it('gives them under another clock, zone and locale', () => {
  const script = `
    Date.now = () => 0;
    Math.random = () => 0.5;
    const { linesAt } = await import(process.argv[1]);
    console.log(JSON.stringify(linesAt(257)));`;
  const fixture = new URL('pinned-values.fixture.ts', import.meta.url).href;
  const env = { ...process.env, TZ: 'Pacific/Chatham', LC_ALL: 'tr_TR.UTF-8' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, fixture], {
    env,
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual(pinnedAt(257));
});

it('gives the same cells in any order of reading', () => {
  const [forwards, backwards] = [0, 1].map(() => tableWith({ valuesDynamicPattern: '\\w+' }, 100));
  const reversed = Array.from({ length: 100 }, (_, step) => textAt(backwards!, 'x', 99 - step));
  expect(reversed.reverse()).toEqual(textsOf(forwards!));
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const page = readFileSync(join(root, 'docs/errors.md'), 'utf8');

const sources = readdirSync(join(root, 'packages')).flatMap((name) => {
  const folder = join(root, 'packages', name, 'src');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
});

const found = (texts: string[], pattern: RegExp) =>
  texts.flatMap((text) => Array.from(text.matchAll(pattern), ([, code]) => code));
const distinct = (codes: string[]) => [...new Set(codes)].sort();

/** Constants in the same files that are no codes of a HoloError: a variable, mysql2's codes and Parquet's types. */
const FOREIGN = /^(?:OPENAI|POOL)_|BYTE_ARRAY$/;

const UNION = /^export type ErrorCode =([^;]+);/gm;

test('the page has one section for each code in the source, and no other', () => {
  // Some codes reach the constructor through a variable, so every constant near one counts.
  const throwing = sources.filter((text) => /HoloError|failure: \(/.test(text)).map((text) => text.replace(UNION, ''));
  const codes = [
    ...found(throwing, /HoloError\(\s*'(\w+)'/g),
    ...found(throwing, /'([A-Z]+(?:_[A-Z]+)+)'/g).filter((code) => !FOREIGN.test(code)),
  ];
  expect(codes).toContain('STATE_NOT_FOUND');
  expect(found([page], /^### `(\w+)`\n\n[^#\n]/gm).sort()).toEqual(distinct(codes));
});

test('the type ErrorCode has the codes of the page, and no other', () => {
  const [union] = found(sources, UNION);
  expect(found([union], /'(\w+)'/g).sort()).toEqual(found([page], /^### `(\w+)`$/gm).sort());
});

test('the page lists the codes of warnings', () => {
  const codes = distinct(found(sources, /code: '(HOLORM_\w+)'/g));
  expect(codes).toContain('HOLORM_UNENFORCED');
  expect(found([page], /^\| `(HOLORM_\w+)`/gm).sort()).toEqual(codes);
});

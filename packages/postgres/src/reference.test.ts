import { readFileSync } from 'node:fs';
import { parseTypeName } from '@holorm/core';
import { expect, it } from 'vitest';
import { listOverloads } from './all-overloads.ts';
import { isServerFunction } from './library/server-functions.ts';
import { namesInSignature } from './overloads/signature.ts';

const page = readFileSync(new URL('../../../docs/functions.md', import.meta.url), 'utf8');

function listedUnder(heading: string): Set<string> {
  const section = page.split('\n## ').find((text) => text.startsWith(`${heading}\n`))!;
  return new Set(Array.from(section.matchAll(/`(.+?)`/g), ([, name]) => name!.replaceAll('\\|', '|')));
}

const names = listOverloads().flatMap(({ signature, build }) => (build ? namesInSignature(signature) : []));
const isFunction = (name: string): boolean => /^\w/.test(name);

it('documents exactly the functions of the library', () => {
  expect(listedUnder('Functions')).toEqual(new Set(names.filter(isFunction)));
});

it('documents exactly the operators of the library', () => {
  expect(listedUnder('Operators')).toEqual(new Set(names.filter((name) => !isFunction(name))));
});

it('documents only types that exist', () => {
  expect([...listedUnder('Types')].filter((name) => !parseTypeName(name))).toEqual([]);
  expect(listedUnder('Types')).toContain('jsonb');
});

it('lists no function of the library as one that only the server has', () => {
  expect(names.filter((name) => !/^(?:pg|st)_/.test(name) && isServerFunction(name))).toEqual([]);
});

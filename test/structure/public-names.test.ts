import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configJsonSchema } from '@holorm/core';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const read = (file: string): string => readFileSync(join(root, file), 'utf8');

function namesIn(declarations: string): string[] {
  const listed = [...declarations.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, names]) => names.split(','));
  const declared = [
    ...declarations.matchAll(/^export (?:declare )?(?:abstract )?(?:class|const|function|interface|type) (\w+)/gm),
  ];
  return [...new Set([...listed.map((name) => name.trim().split(' ').at(-1)), ...declared.map(([, name]) => name)])]
    .filter(Boolean)
    .sort();
}

test('the built package exports the names in the report, and a config takes the keys there', async () => {
  const entries = Object.entries(JSON.parse(read('package.json')).exports).flatMap(([path, target]) => {
    const types = (target.import ?? target).types;
    return types ? namesIn(read(types)).map((name) => `holorm${path.slice(1)} ${name}`) : [];
  });
  const keys = new Set();
  JSON.stringify(configJsonSchema(), (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) keys.add(`config ${name}`);
    return value;
  });
  const names = [...entries, ...[...keys].sort()];
  const released = read('test/release/public-names.txt').trim().split(/\r?\n/);
  expect(
    released.filter((name) => !names.includes(name)),
    'names of the first release that are gone',
  ).toEqual([]);
  await expect(`${names.join('\n')}\n`).toMatchFileSnapshot('public-names.txt');
});

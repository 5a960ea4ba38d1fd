import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/type-errors.ts';

/** These were written against the declarations of the first release. */
const folder = join(import.meta.dirname, 'programs');
const programs = readdirSync(folder).map((file) => join(folder, file));

test.for([
  ['import', { exactOptionalPropertyTypes: true }],
  ['require', {}],
])("the first release's programs have no type errors, with the declarations for %s", ([condition, options]) => {
  expect(typeErrors(programs, condition, options)).toEqual([]);
});

test('those programs use every name that the first release exported', () => {
  const used = new Set(programs.flatMap((file) => readFileSync(file, 'utf8').match(/\w+/g)));
  const names = readFileSync(join(import.meta.dirname, 'api-report.txt'), 'utf8').match(/(?<=^export .* )\w+$/gm);
  expect(names).toHaveLength(89);
  expect(names.filter((name) => !used.has(name))).toEqual([]);
});

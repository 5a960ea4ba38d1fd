import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CONFIG_TYPES_FILE, configTypes } from '../../build/api/config-types.ts';
import { readEntryPoints } from '../../build/api/declarations.ts';
import { REFERENCE_FOLDER, referencePages } from '../../build/api/reference.ts';
import { apiReport, REPORT_FILE } from '../../build/api/report.ts';
import { typeErrors } from '../support/type-errors.ts';

const root = join(import.meta.dirname, '../..');
const read = (...path) => readFileSync(join(root, ...path), 'utf8').replaceAll('\r\n', '\n');

const entries = await readEntryPoints(root);
const exported = entries.flatMap(({ exports }) => exports);
const isDeprecated = ({ tags }) => tags.some(({ name }) => name === 'deprecated');
const withMembers = (item, path = item.name) => [
  { ...item, path },
  ...(isDeprecated(item) ? [] : item.members.flatMap((member) => withMembers(member, `${path}.${member.name}`))),
];
const items = exported.flatMap((item) => withMembers(item));
const pathsOf = (list) => [...new Set(list.map(({ path }) => path))];

describe('what `pnpm api` writes is up to date:', () => {
  test("the config's types", () => {
    expect(read(CONFIG_TYPES_FILE)).toBe(configTypes());
  });

  test('the reference', () => {
    const files = readdirSync(join(root, REFERENCE_FOLDER));
    expect(new Map(files.map((file) => [file, read(REFERENCE_FOLDER, file)]))).toEqual(referencePages(entries));
  });

  test('the report', async () => {
    expect(read(REPORT_FILE)).toBe(await apiReport(root));
  });
});

describe('hover text', () => {
  test('is on every export, member, option and config key', () => {
    expect(pathsOf(items)).toEqual(
      expect.arrayContaining(['ColumnHints.values', 'TableConfig.foreignKeys.references.table']),
    );
    const named = items.filter(({ name }) => !['', 'constructor', '[Symbol.toStringTag]'].includes(name));
    expect(pathsOf(named.filter((item) => item.text === '' && !isDeprecated(item)))).toEqual([]);
  });

  test('has no `@` that an editor would take for an unknown tag', () => {
    const isUnknown = ({ name }) => !['example', 'deprecated', 'experimental'].includes(name);
    expect(pathsOf(items.filter(({ tags }) => tags.some(isUnknown)))).toEqual([]);
  });

  const examplesOf = ({ tags }) => tags.filter(({ name }) => name === 'example').map(({ text }) => text);

  test('has an example on every function and class', () => {
    const main = items.filter(({ kind, name }) => ['function', 'class'].includes(kind) || name === 'HoloDatabase');
    expect(pathsOf(main.filter((item) => examplesOf(item).length === 0))).toEqual([]);
  });

  test('has examples with no type errors', () => {
    const folder = mkdtempSync(join(tmpdir(), 'holorm-examples-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const write = (file, text) => {
      writeFileSync(join(folder, file), text);
      return join(folder, file);
    };
    write('package.json', '{ "type": "module" }');
    write('app.ts', `export * from ${JSON.stringify(join(root, 'test/release/programs/app.js'))};`);
    const files = items.flatMap((item, at) =>
      examplesOf(item).map((text, n) => write(`${item.name}-${at}-${n}.ts`, /```ts\n([^`]*)```/.exec(text)[1])),
    );
    expect(files.length).toBeGreaterThan(20);
    expect(typeErrors(files, 'import')).toEqual([]);
  });
});

describe('the declaration files', () => {
  /** Scripts for child processes and threads, which no program can import. */
  const scripts = Object.keys(JSON.parse(read('package.json')).imports).map((name) => `${name.slice(1)}.d.mts`);
  const files = readdirSync(join(root, 'dist'), { recursive: true }).filter(
    (file) => /\.d\.[cm]ts$/.test(file) && !scripts.includes(file),
  );
  const declared = new Set(
    files.flatMap(
      (file) =>
        read('dist', file).match(/(?<=^(?:export )?(?:declare )?(?:class|const|function|interface|type) )\w+/gm) ?? [],
    ),
  );
  const unexported = [...declared].filter((name) => !exported.some((item) => item.name === name)).sort();

  test("hold only what is exported, and the parts that it is made of, so none of the engine's types", () => {
    const parts = [
      ...['SelectionOptions', 'ProgressOptions', 'FileOptions', 'StreamOptions', 'EndpointOptions', 'Base'],
      ...['StructuralKey', 'ExtraKey', 'RelativeKeys', 'DIALECTS', 'TABLE_FORMATS', 'COMPRESSIONS'],
    ];
    expect(unexported).toEqual(parts.sort());
  });

  test('export each type that a signature names', () => {
    const names = new Set(items.flatMap(({ signatures }) => signatures.join(' ').match(/\b[A-Z]\w+/g) ?? []));
    expect(names).toContain('PlainRow');
    expect(unexported.filter((name) => names.has(name))).toEqual([]);
  });
});

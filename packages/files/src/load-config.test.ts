import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ConfigError, type ConfigProblem, compileSchema } from '@holorm/core';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { loadConfig } from './index.ts';

const root = mkdtempSync(join(tmpdir(), 'holorm-files-'));
afterAll(() => rmSync(root, { recursive: true }));

type Files = Record<string, string | Uint8Array>;

/** Writes the files to a new folder, and gives the path of the first. */
function write(files: Files) {
  const folder = mkdtempSync(root + sep);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return join(folder, Object.keys(files)[0]!);
}

/** A YAML config whose columns start on line 7. */
const yamlWith = (size: number, ...columns: string[]) =>
  ['schemas:', '  - name: shop', '    tables:', '      - name: items', `        size: ${size}`, '        columns:']
    .concat(columns.map((column) => `          - ${column}`))
    .join('\n');

const build = async (path: string) => compileSchema(await loadConfig(path), { expressions: () => () => null });

async function firstColumn(files: Files) {
  const { size, columns } = (await build(write(files))).tables[0]!;
  const { source, type } = columns[0]!;
  return Array.from({ length: size }, (_, row) => type.format(source.at(row)!));
}

async function problemsIn(files: Files) {
  const path = write(files);
  const error = await build(path).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  return (error as ConfigError).problems.map(({ place, message }) =>
    `${place}: ${message}`.replaceAll(dirname(path) + sep, ''),
  );
}

it('reads YAML and JSON, by path or URL, into the same plain data', async () => {
  const columns = [{ name: 'code', valuesPattern: '[A-F]{3}\\-[0-9]{2}' }];
  const expected = { schemas: [{ name: 'shop', tables: [{ name: 'items', size: 3, columns }] }] };
  const yaml = write({ 'a.yml': yamlWith(3, "{ name: code, valuesPattern: '[A-F]{3}\\-[0-9]{2}' }") });
  const json = write({ 'a.json': `// "a comment"\n${JSON.stringify(expected, null, '\t')} /* another */` });
  for (const path of [yaml, json, pathToFileURL(yaml)]) expect(await loadConfig(path)).toStrictEqual(expected);
});

it.each([
  ['[yes, no, NO, on]', '', ['yes', 'no', 'NO', 'on']],
  ['[yes, no]', 'boolean', ['t', 'f']],
  ['[TRUE, False, maybe]', '', ['TRUE', 'False', 'maybe']],
  ['[TRUE, False]', '', ['t', 'f']],
  ['[007, 010]', '', ['007', '010']],
  ['[007, 0x10]', 'integer', ['7', '16']],
  ['[1.10, 1e3, 12:30, 2020-01-01]', 'text', ['1.10', '1e3', '12:30', '2020-01-01']],
  ['[1.50, 0.1234567890123456789012]', '', ['1.50', '0.1234567890123456789012']],
  ['[9007199254740993, -123456789012345678901234]', '', ['9007199254740993', '-123456789012345678901234']],
  ['[{ n: 9007199254740993, __proto__: 1 }]', '', ['{"n": 9007199254740993, "__proto__": 1}']],
])('keeps what %s says, given the type "%s"', async (values, type, expected) => {
  const column = `{ name: x, mode: FIXED, values: ${values}, type: ${type} }`;
  expect(await firstColumn({ 'a.yaml': yamlWith(expected.length, column) })).toEqual(expected);
});

it('reads flags, counts and names in their several spellings', async () => {
  const yaml =
    '%YAML 1.1\n---\nschemas: [{ name: 2024, tables: [{ name: no, writeable: yes, size: 1_000_000 }, { name: b, size: 1e12 }] }]';
  expect((await build(write({ 'a.yaml': yaml }))).tables).toMatchObject([
    { schema: '2024', name: 'no', writeable: true, size: 1e6 },
    { size: 1e12 },
  ]);
  expect(await loadConfig(write({ 'a.json': '{"seed": 9007199254740993}' }))).toEqual({ seed: 9007199254740993n });
});

it('keeps the last of a repeated key, and warns', async () => {
  const path = write({ 'a.yaml': 'seed: 1\nschemas: []\nseed: 2\n' });
  const warnings: ConfigProblem[] = [];
  expect((await loadConfig(path, { onWarning: (warning) => warnings.push(warning) })).seed).toBe(2);
  expect(warnings).toEqual([
    { place: `${path}:3`, message: "The key 'seed' repeats line 1, and replaces it. Remove one of them." },
  ]);
  const emitted = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await loadConfig(path);
  expect(emitted.mock.calls).toEqual([[`${path}:3: ${warnings[0]!.message}`, 'HolormWarning']]);
  emitted.mockRestore();
});

it('reads a config and a list in Windows-1252, and warns of each', async () => {
  const yaml = yamlWith(1, '{ name: café, valuesResource: l.txt }');
  const path = write({ 'a.yaml': Buffer.from(yaml, 'latin1'), 'l.txt': Buffer.from('5 \x80', 'latin1') });
  const warnings: string[] = [];
  const config = await loadConfig(path, { onWarning: ({ place, message }) => warnings.push(`${place}: ${message}`) });
  expect(config.schemas![0]!.tables![0]!.columns).toEqual([{ name: 'café', values: ['5 €'] }]);
  expect(warnings).toEqual([
    expect.stringMatching(/a.yaml:7: .*windows-1252.*'café'/),
    expect.stringMatching(/l.txt:1: .*'€'/),
  ]);
});

it('follows anchors and merge keys', async () => {
  const yaml = yamlWith(
    1,
    '&base { name: a, values: &list [1], nullCount: 0 }',
    '{ name: b, <<: *base }',
    '{ name: c, values: *list }',
  );
  expect((await loadConfig(write({ 'a.yaml': yaml }))).schemas![0]!.tables![0]!.columns).toEqual([
    { name: 'a', values: [1], nullCount: 0 },
    { name: 'b', values: [1], nullCount: 0 },
    { name: 'c', values: [1] },
  ]);
});

describe('a list of values', () => {
  const config = yamlWith(3, '{ name: x, mode: fixed, valuesResource: lists/names.txt }');
  const text = 'Zoë\n東京\n007\n';
  const utf16 = Buffer.from(text, 'utf16le');

  it.each([
    ['UTF-8', text],
    ['a byte-order mark, padding, blank lines and CRLF', '\ufeff Zoë\t\r\n\r\n東京 \r\n007\r\n\x1a'],
    ['CR alone', text.replaceAll('\n', '\r')],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ])('is read from %s', async (_, content) => {
    expect(await firstColumn({ 'a.yaml': config, 'lists/names.txt': content })).toEqual(['Zoë', '東京', '007']);
  });

  it('is sought beside the config, and then in resources/', async () => {
    const files = { 'a.yaml': config, 'resources/lists/names.txt': 'a\nb\nc' };
    expect(await firstColumn(files)).toEqual(['a', 'b', 'c']);
    expect(await firstColumn({ ...files, 'lists/names.txt': 'x\ny\nz' })).toEqual(['x', 'y', 'z']);
  });

  it('can be inherited, or be one of the bundles', async () => {
    const inherited = `columnDefaults: { valuesResource: one.txt }\n${yamlWith(1, '{ name: x }')}`;
    expect(await firstColumn({ 'a.yaml': inherited, 'one.txt': 'only' })).toEqual(['only']);
    const bundled = yamlWith(1, '{ name: x, mode: fixed, valuesResource: hu/webarticum/holodb/values/weekdays.txt }');
    expect(await firstColumn({ 'a.yaml': bundled })).toEqual(['Monday']);
  });

  it('gives its own line for a value that does not fit', async () => {
    const yaml = yamlWith(2, '{ name: x, type: integer, valuesResource: n.txt }');
    expect(await problemsIn({ 'a.yaml': yaml, 'n.txt': '1\n\nseven\n' })).toEqual([
      expect.stringMatching(/^n\.txt:3 \(shop\.items\.x\): 'seven' is no integer/),
    ]);
  });
});

it('reports every problem of form together, each with its line', async () => {
  const yaml = yamlWith(
    -1,
    '{ name: a, valuesRnage: [1, 2] }',
    '{ name: b, valuesResource: gone.txt }',
    'name: c\n            mode: countr',
  );
  expect(await problemsIn({ 'a.yaml': yaml })).toEqual([
    'a.yaml:5 (shop.items): size must be a whole number from 0 to 9007199254740991, not -1. Example: size: 1000',
    "a.yaml:7 (shop.items.a): Unknown key 'valuesRnage'. Did you mean 'valuesRange'? Example: valuesRange: [1, 100]",
    "a.yaml:10 (shop.items.c): mode must be one of default, counter, fixed, enum, not 'countr'. Did you mean 'counter'? Example: mode: counter",
    `a.yaml:8 (shop.items.b): There is no file 'gone.txt'. Put it at gone.txt or ${join('resources', 'gone.txt')}.`,
  ]);
});

it('still gives lines when the config turns out unsatisfiable', async () => {
  expect(
    await problemsIn({
      'a.yaml': yamlWith(200, '{ name: a }', "{ name: b, unique: true, valuesPattern: '[A-C]{2}' }"),
    }),
  ).toEqual([
    "a.yaml:8 (shop.items.b): shop.items.b is unique, but '[A-C]{2}' has 9 values for 200 rows. Allow more values, or lower the size to 9.",
  ]);
});

const chainedAliases = Array.from(
  { length: 6 },
  (_, i) => `a${i + 1}: &a${i + 1} ${'['.repeat(50)}*a${i}${']'.repeat(50)}`,
);
const nestedAliases = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(10).fill(`*a${i}`)}]`);

it.each<[string, string | Uint8Array, RegExp]>([
  ['a.yaml', '# nothing\n', /^a.yaml:1: The file is empty/],
  ['a.yaml', '- name: shop', /^a.yaml:1: The config must be an object/],
  ['a.yaml', 'seed: 1\n---\nseed: 2', /^a.yaml:2: A second document/],
  ['a.yaml', 'schemas:\n\t- name: a', /^a.yaml:2: .*Indent with spaces/],
  ['a.yaml', 'seed:\u00a01\nschemas: []', /^a.yaml:1: .*no-break/],
  ['a.yaml', '```yaml\nseed: 1\n```', /^a.yaml:1: .*Markdown fence/],
  ['a.yaml', yamlWith(1, 'valuesPattern: [A-Z]{3}'), /^a.yaml:7: .*single quotes/],
  ['a.yaml', yamlWith(1, 'valuesPattern: "\\d"'), /^a.yaml:7: .*a backslash stands for itself/],
  ['a.yaml', yamlWith(1, '{ name: a, values: [!important ] }'), /^a.yaml:7: .*Unresolved tag.*single quotes/],
  ['a.yaml', 'seed: *nothing', /^a.yaml:1: \*nothing names no anchor/],
  ['a.yaml', 'schemas: &all [*all]', /^a.yaml:1: \*all stands inside its own anchor/],
  ['a.yaml', ['a0: &a0 x', ...nestedAliases].join('\n'), /Aliases expand to over a million values/],
  ['a.yaml', '[a]: 1', /^a.yaml:1: A key must be text/],
  ['a.yaml', Buffer.from('seed: 1\n# \xcf\xf0\xe8\xe2\xe5\xf2\n', 'latin1'), /^a.yaml:2: This line is not UTF-8/],
  ['a.yaml', `a: |\n  one\n  two\nb: ${'['.repeat(300)}`, /^a.yaml:4: This nests more than 200 levels/],
  ['a.yaml', Array.from({ length: 700 }, (_, i) => `${' '.repeat(i)}a:`).join('\n'), /^a.yaml:\d+: This nests more/],
  ['a.yaml', ['a0: &a0 x', ...chainedAliases].join('\n'), /^a.yaml:\d+: This nests more than 200 levels/],
  ['a.json', '{\n"seed": 1\n"schemas": []\n}', /^a.json:3: Not valid JSON: a comma or } must come/],
  ['a.json', '{"seed": [1,], // one\n"name": "a,\n"b": 1\n}', /^a.json:2: .*a string is not closed/],
  ['a.yaml', 'seed: 1\nname: "a\nb: 1\nc: 2\n', /^a.yaml:2: .*Missing closing/],
  ['a.json', '{"schemas": [{"name": "a\\u0000"}]}', /name must be some text, not 'a\\u0000'/],
  ['a.json', '['.repeat(20_000), /^a.json:1: This nests more than 200 levels/],
  ['a.ts', 'export default {}', /^a.ts: loadConfig reads YAML and JSON/],
])('names the fault in %s, case %#', async (name, content, expected) => {
  expect((await problemsIn({ [name]: content }))[0]).toMatch(expected);
});

it('names a path that is no file', async () => {
  await expect(loadConfig(join(root, 'gone.yaml'))).rejects.toThrow('gone.yaml: There is no such file');
  await expect(loadConfig(root)).rejects.toThrow('This is a folder');
  await expect(loadConfig({ seed: 1 } as never)).rejects.toThrow('It takes a path or a file: URL');
});

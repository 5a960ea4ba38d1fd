import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { holorm, launch, project, root } from './support.ts';

describe('query', () => {
  const SQL =
    "SELECT id, label, NULL AS gap, 'a,\"b' || chr(27) AS odd, 9007199254740993 AS big FROM items WHERE id < 3";

  test.for([
    ['json', '[\n{"id":1,"label":"one","gap":null,"odd":"a,\\"b\\u001b","big":9007199254740993},\n'],
    ['csv', 'id,label,gap,odd,big\n1,one,,"a,""b\x1b",9007199254740993\n'],
    ['table', '│  1 │ one   │ NULL │ a,"b\\u001b │ 9007199254740993 │\n'],
  ])('prints %s', async ([format, part]) => {
    expect(await holorm(project(), 'query', 'app.yaml', SQL, '--format', format)).toEqual({
      code: 0,
      stdout: expect.stringContaining(part),
      stderr: '',
    });
  });

  test.for(['mariadb', 'sqlite'])('prints the values of %s', async (dialect) => {
    const { stdout } = await holorm(
      project(3, `dialect: ${dialect}`),
      'query',
      'app.yaml',
      "SELECT id, label, 1.5 AS n, x'01' AS b FROM items LIMIT 1",
      '--format',
      'json',
    );
    expect(JSON.parse(stdout)).toEqual([{ id: 1, label: 'one', n: 1.5, b: '\\x01' }]);
  });

  test('reads statements from its input', async () => {
    const { child, ended } = launch(project(), 'query', 'app.yaml', '-', '--format', 'json');
    child.stdin.end('DELETE FROM items; SELECT * FROM items;');
    expect((await ended).stdout).toBe('[]\n');
  });

  test('names the line of a fault in a script, as PowerShell saves it', async () => {
    const { child, ended } = launch(project(), 'query', 'app.yaml', '-');
    child.stdin.end(Buffer.from("\ufeffSELECT '😀';\r\nSELECT 2\r\nFORM items;\r\n", 'utf16le'));
    expect((await ended).stderr).toBe('error: line 3: syntax error at or near "items" (42601)\n');
  });

  test.for(['sqlite', 'mariadb'])('names the line of a syntax error in %s', async (dialect) => {
    const script = 'SELECT 1;\nSELECT id\nFROM items WHERE = 1;';
    const { stderr } = await holorm(project(3, `dialect: ${dialect}`), 'query', 'app.yaml', script);
    expect(stderr).toMatch(dialect === 'sqlite' ? 'line 3: near "=": syntax error' : /at line \d/);
  });

  test('streams a trillion rows until its reader leaves', async () => {
    const { child, ended, until } = launch(
      project(1e12),
      'query',
      'app.yaml',
      'SELECT * FROM items',
      '--format',
      'csv',
    );
    await until(/^5000,one$/m);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });

  test('keeps a long table in line', async () => {
    const lines = (await holorm(project(1500), 'query', 'app.yaml', 'SELECT * FROM items')).stdout.trim().split('\n');
    expect([lines.pop(), lines.length, new Set(lines.map(({ length }) => length)).size]).toEqual([
      '1,500 rows',
      1504,
      1,
    ]);
  });
});

test.for([
  [['query', 'app.yaml', 'SELECT nope'], 1, /^error: column "nope" does not exist \(42703\)\n$/],
  [['qeury'], 2, /Did you mean query/],
  [['query', 'app.yaml'], 2, /missing required argument 'sql'/],
  [['serve', 'app.yaml', '--reset-every', 'often'], 2, /such as 30s, 15m or 1h/],
  [['serve', 'app.yaml', '--host', '0.0.0.0'], 2, /Set a password/],
  [['export', 'app.yaml', 'out', '--tables', 'item'], 2, /Did you mean 'items'/],
  [['explain', 'none.yaml'], 3, /none.yaml: There is no such file/],
  [['explain', 'none.ts'], 3, /none.ts: There is no such file/],
  [['serve', 'app.yaml', '--state', 'app.yaml'], 3, /not a .*state file/],
  [['seed', 'app.yaml', 'sqlite:none.db'], 4, /no SQLite file/],
  [['init', '--out', 'app.yaml'], 4, /--overwrite/],
] as const)('%j exits with %d', async ([args, code, message]) => {
  const result = await holorm(project(), ...args);
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^ +at /m);
});

test('every command has help with examples', async () => {
  const { stdout, code } = await holorm(root, '--help');
  const commands = [...stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect([code, commands.toSorted()]).toEqual([
    0,
    ['explain', 'export', 'init', 'prepare', 'query', 'repl', 'scan', 'seed', 'serve'],
  ]);
  for (const name of commands)
    expect((await holorm(root, name, '--help')).stdout).toContain(`Examples:\n  holorm ${name} `);
});

test.for([
  ['holorm.yaml', /\$schema=(.*)/],
  ['people.json', /"\$schema": "(.*)"/],
] as const)('init writes %s, which points at the schema and opens', async ([file, pointer]) => {
  const folder = project();
  await holorm(folder, 'init', 'people', '--out', file);
  expect(existsSync(join(folder, pointer.exec(readFileSync(join(folder, file), 'utf8'))![1]))).toBe(true);
  expect(readFileSync(join(folder, file), 'utf8')).toMatch(/^ *"?edition"?: 2\b/m);
  expect((await holorm(folder, 'explain', file)).stdout).toMatch(/employees: 2,000 rows.*│ email [^\n]*│ yes/s);
});

test('--edition overrides that of the source', async () => {
  const folder = project();
  await holorm(folder, 'init', 'shop');
  const rowsOf = async (file: string, ...flags: string[]) =>
    (await holorm(folder, 'query', file, 'SELECT * FROM products LIMIT 3', ...flags)).stdout;
  const shipped = await rowsOf(join(root, 'configs/shop.yaml'));
  expect(await rowsOf('holorm.yaml')).not.toBe(shipped);
  expect(await rowsOf('holorm.yaml', '--edition', '1')).toBe(shipped);
});

test('a seeded database scans into a config that exports as many rows', async () => {
  const folder = project(700);
  expect(await holorm(folder, 'seed', 'app.yaml', 'sqlite:app.db', '--create')).toEqual({
    code: 0,
    stdout: 'items: 700 rows, new\nSeeded 700 rows in 1 table.\n',
    stderr: expect.stringMatching(/^items: 700 of 700 rows, [\d,]+ rows\/s, 0s left\n$/),
  });
  expect((await holorm(folder, 'seed', 'app.yaml', 'sqlite:app.db')).code).toBe(4);
  await holorm(folder, 'scan', 'sqlite:app.db', '--out', 'scanned.yaml', '--text-values', '5');
  await holorm(folder, 'export', 'scanned.yaml', 'out', '--partition', '1/2');
  expect(readFileSync(join(folder, 'out/items/part-00001-of-00002.csv'), 'utf8')).toMatch(
    /^id,label\n351,one\n.*\n700,one\n$/s,
  );
});

test('an interrupted export leaves no file', async () => {
  const folder = project(1e9);
  const { child, ended, until } = launch(folder, 'export', 'app.yaml', 'out');
  await until(/rows\/s/);
  child.kill('SIGINT');
  expect([(await ended).code, readdirSync(join(folder, 'out'))]).toEqual([130, []]);
});

describe('a module as the source', () => {
  const USER = `import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
    import { HoloTable } from 'holorm/decorators';
    @Entity() @HoloTable({ size: 4 }) export class User { @PrimaryGeneratedColumn() id!: number; @Column() email!: string; }`;
  const SOURCE =
    "{ type: 'postgres', url: 'postgres://127.0.0.1:1/app', synchronize: true, entities: [ENTITIES], migrations: ['none/*.ts'] }";
  const CONFIG =
    "{ schemas: [{ name: 'public', tables: [{ name: 'user', size: 4, columns: [{ name: 'email', type: 'text' }] }] }] }";

  async function queried(name: string, text: string) {
    const folder = project();
    symlinkSync(join(root, 'examples/shop/node_modules'), join(folder, 'node_modules'), 'junction');
    mkdirSync(join(folder, 'src'));
    writeFileSync(join(folder, 'src/user.entity.ts'), USER);
    writeFileSync(
      join(folder, 'tsconfig.json'),
      '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["src/*"] } } }',
    );
    writeFileSync(join(folder, name), text);
    return holorm(
      folder,
      'query',
      name,
      `SELECT count(*) FROM "user" WHERE email LIKE '%@example.%'`,
      '--format',
      'csv',
    );
  }

  test.for([
    ['config.mjs', `export default ${CONFIG}`],
    ['config.cjs', `module.exports = ${CONFIG}`],
    ['config.ts', `import { defineConfig } from 'holorm'; export default async () => defineConfig(${CONFIG})`],
    [
      'named.ts',
      `import { DataSource } from 'typeorm'; import { User } from '@/user.entity'; export const AppSource = new DataSource(${SOURCE.replace('ENTITIES', 'User')})`,
    ],
    ['options.ts', `export default ${SOURCE.replace('ENTITIES', "__dirname + '/src/*.entity{.ts,.js}'")}`],
    [
      'mock.ts',
      `import { HoloDataSource } from 'holorm/typeorm'; import { User } from './src/user.entity.js'; export default new HoloDataSource(${SOURCE.replace('ENTITIES', 'User')})`,
    ],
  ])('may be %s', async ([name, text]) => {
    expect(await queried(name, text)).toEqual({ code: 0, stdout: 'count\n4\n', stderr: '' });
  });

  test('may be a MikroORM config', async () => {
    const result = await holorm(
      join(root, 'examples/mikro-orm'),
      'query',
      'src/config.ts',
      'SELECT count(*) AS n FROM ticket',
      '--size',
      '9',
      '--format',
      'json',
    );
    expect(result).toEqual({ code: 0, stdout: '[\n{"n":9}\n]\n', stderr: '' });
  });

  test.for([
    ['export const n = 1', /exports no config/],
    ["throw new Error('no secret set')", /could not be loaded: no secret set/],
  ] as const)('is refused for %s', async ([text, message]) => {
    expect(await queried('bad.ts', text)).toMatchObject({ code: 3, stderr: expect.stringMatching(message) });
  });
});

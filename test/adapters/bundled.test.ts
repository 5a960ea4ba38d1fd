import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';

const CONFIG = `
schemas:
  - name: public
    tables:
      - name: planets
        dataset: { path: '*.csv' }
        columns: [{ name: greeting, template: 'Hello, {{ name }}' }]
`;

/** Bundles an app with all that it imports, and runs it in a folder that has no packages. */
async function runBundled(host, contents, options) {
  const cwd = mkdtempSync(join(tmpdir(), 'holorm-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'config.yaml'), CONFIG);
  writeFileSync(join(cwd, 'planets.csv'), 'name\nEarth\n');
  writeFileSync(join(cwd, 'sqlite3.wasm'), "another library's");
  const outfile = join(cwd, options.format === 'esm' ? 'app.mjs' : 'app.cjs');
  const stdin = { contents, resolveDir: join(import.meta.dirname, 'hosts', host) };
  const { warnings } = await build({ stdin, outfile, bundle: true, platform: 'node', logLevel: 'silent', ...options });
  expect(warnings).toEqual([]);
  const { NODE_PATH: _packages, ...env } = process.env;
  return (await promisify(execFile)(process.execPath, [outfile], { cwd, env })).stdout.trim();
}

const FROM_A_CONFIG = `loadConfig('config.yaml')
  .then(openDatabase)
  .then((database) => database.query('SELECT max(greeting) AS said FROM planets'))
  .then(({ rows }) => console.log(rows[0].said));`;

/** What every ESM bundle of CommonJS packages needs, to load Node's own modules. */
const banner = { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" };

test.for([
  ['an import as ESM', "import { loadConfig, openDatabase } from 'holorm';", { format: 'esm', banner }],
  ['an import as CommonJS', "import { loadConfig, openDatabase } from 'holorm';", { format: 'cjs' }],
  ['a require, minified', "const { loadConfig, openDatabase } = require('holorm');", { format: 'cjs', minify: true }],
] as const)('a bundle of %s has the engine, YAML, CSV and templates', async ([, load, options]) => {
  expect(await runBundled('typeorm-1', load + FROM_A_CONFIG, options)).toBe('Hello, Earth');
});

test('a bundled TypeORM app keeps the settings and the error class of its bundled pg', async () => {
  const app = `
    import pg from 'pg';
    import { HoloDataSource } from 'holorm/typeorm';
    pg.defaults.parseInt8 = true;
    new HoloDataSource({ type: 'postgres' }).initialize().then(async (source) => {
      const [{ n }] = await source.query('SELECT count(*) AS n FROM generate_series(1, 3)');
      const { driverError } = await source.query('SELECT 1 / 0').catch((error) => error);
      console.log(JSON.stringify([n, driverError instanceof pg.DatabaseError]));
    });`;
  const external = ['pg-native', 'expo-sqlite', 'react-native-sqlite-storage'];
  expect(await runBundled('typeorm-0.3', app, { format: 'cjs', external })).toBe('[3,true]');
});

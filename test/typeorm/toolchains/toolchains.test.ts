import { execFile } from 'node:child_process';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { readRows } from './legacy/rows.ts';

const run = promisify(execFile);
const root = join(import.meta.dirname, '../../..');

type Mode = 'legacy' | 'standard';
type Rows = Record<string, Record<string, unknown>[]>;

/** Runs in another process, zone and year than the test, and reads backwards. */
async function rowsFrom(module: string, flags: string[], env: object, before = ''): Promise<Rows> {
  const script = `
    ${before}
    (await import('node:test')).mock.timers.enable({ apis: ['Date'], now: 4e12 });
    const { readRows } = await import(${JSON.stringify(pathToFileURL(module))});
    console.log(JSON.stringify(await readRows(true)));`;
  const { stdout } = await run(process.execPath, [...flags, '--input-type=module', '--eval', script], {
    cwd: import.meta.dirname,
    env: { ...process.env, TZ: 'Asia/Kathmandu', ...env },
  });
  return JSON.parse(stdout);
}

const compilers = {
  tsx: (mode: Mode, before?: string): Promise<Rows> => {
    const folder = join(import.meta.dirname, mode);
    return rowsFrom(
      join(folder, 'rows.ts'),
      ['--import', 'tsx'],
      { TSX_TSCONFIG_PATH: join(folder, 'tsconfig.json') },
      before,
    );
  },
  tsc: async (mode: Mode, before?: string): Promise<Rows> => {
    const project = await mkdtemp(join(tmpdir(), 'holorm-'));
    onTestFinished(() => rm(project, { recursive: true }));
    const output = join(project, 'out');
    const flags = ['-p', join(import.meta.dirname, mode), '--noCheck', '--noResolve', '--outDir', output];
    await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags]);
    await writeFile(join(project, 'package.json'), '{ "type": "module" }');
    await symlink(join(root, 'node_modules'), join(project, 'node_modules'), 'junction');
    await symlink(join(root, 'test/node_modules'), join(output, 'node_modules'), 'junction');
    return rowsFrom(join(output, 'rows.js'), [], {}, before);
  },
};

const names = (rows: Rows) =>
  Object.fromEntries(Object.entries(rows).map(([key, it]) => [key, it.map(({ name }) => name)]));
const expectedNames = {
  Person: Array(3).fill('someone'),
  Author: Array(3).fill('author'),
  Reader: Array(5).fill('reader'),
};

test.each(['tsc', 'tsx'] as const)(
  'legacy decorators give the same rows through %s as through Vitest',
  async (compiler) => {
    const rows = await readRows(false);
    expect(names(rows)).toEqual(expectedNames);
    expect(await compilers[compiler]('legacy')).toEqual(rows);
  },
);

test.each(['tsc', 'tsx'] as const)(
  'standard decorators keep the hints of subclasses apart through %s',
  async (compiler) => {
    const rows = await compilers[compiler]('standard');
    expect(names(rows)).toEqual({ ...expectedNames, Ghost: [] });
    for (const author of rows.Author!) expect(author).toMatchObject({ note: 'none', books: 2 });
    expect(Object.keys(rows.Reader![0]!)).toEqual(['id', 'name', 'note']);
    expect(rows.Reader!.some(({ note }) => note !== 'none')).toBe(true);
  },
);

test('the rows are the same where pg is not installed', async () => {
  const hidePg = `(await import('node:module')).registerHooks({ resolve(name, context, next) {
    return next(/^pg($|\\/|-native)/.test(name) ? 'not-installed' : name, context);
  } });`;
  expect(await compilers.tsc('legacy', hidePg)).toEqual(await readRows(false));
});

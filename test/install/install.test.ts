import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { root, run } from './shell.ts';

const tool = (name: string, folder: string): string => join(folder, 'node_modules/.bin', name);

let scratch: string;
const tarball = inject('tarball');

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'holorm-install-'));
});

afterAll(() => rm(scratch, { recursive: true, force: true }));

describe('the tarball', () => {
  it('passes publint', async () => {
    expect(await run(scratch, tool('publint', join(root, 'test')), 'run', tarball, '--strict')).toContain('All good');
  });

  it('has the right types under every module resolution', async () => {
    expect(await run(scratch, tool('attw', join(root, 'test')), tarball, '--exclude-entrypoints', 'browser')).toContain(
      'No problems found',
    );
  });
});

// A git URL gives the last commit, without the work tree's changes.
describe.each(['tarball', 'git'])('an app that installs from the %s', (origin) => {
  let app: string;

  beforeAll(async () => {
    app = join(scratch, `${origin} app`);
    await cp(join(import.meta.dirname, 'app'), app, { recursive: true });
    await cp(join(app, 'main-job.mts'), join(app, 'main-job.cts'));
    const source = origin === 'git' ? `git+${pathToFileURL(root)}` : tarball;
    await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
    await run(app, tool('tsc', app));
  });

  it('gets the JSON Schema and the licences', async () => {
    const read = (file: string): Promise<string> => readFile(join(app, 'node_modules/holorm', file), 'utf8');
    expect(JSON.parse(await read('dist/config.schema.json'))).toHaveProperty('properties.schemas');
    expect(await read('LICENSE')).toContain('The Holorm authors');
    expect(await read('dist/THIRD-PARTY-LICENSES.txt')).toMatch(/^yaml \d.*ISC/m);
  });

  describe.each([
    ["the machine's Node", 'node'],
    ["the toolchain's Node", process.execPath],
  ])('on %s', (_, node) => {
    it.each([
      ['ESM', 'run.mjs'],
      ['CommonJS', 'run.cjs'],
    ])('runs the main job under %s', async (_, file) => {
      expect(await run(app, node, file)).toBe('1000000001 users\n');
    });

    it('runs the main job under Vitest', async () => {
      expect(await run(app, node, 'node_modules/vitest/vitest.mjs', 'run', 'vitest.test.mjs')).toMatch(
        /Tests +2 passed/,
      );
    });

    it('runs the main job under CommonJS Jest, with fake timers and no flags', async () => {
      expect(await run(app, node, 'node_modules/jest/bin/jest.js', 'jest.test.cjs')).toMatch(/Tests: +3 passed/);
    });

    it.runIf(origin === 'tarball')("runs the main job in Jest's jsdom environment", async () => {
      expect(await run(app, node, 'node_modules/jest/bin/jest.js', '--env=jsdom', 'jest.test.cjs')).toMatch(
        /Tests: +3 passed/,
      );
    });

    it('runs the command', async () => {
      const args = ['query', 'node_modules/holorm/configs/shop.yaml', 'SELECT count(*) FROM orders', '--format', 'csv'];
      expect(await run(app, node, tool('holorm', app), ...args)).toBe('count\n50000\n');
    });

    it('loads only what it uses', async () => {
      expect(JSON.parse(await run(app, node, 'loaded.cjs'))).toEqual({
        decorators: { engine: false, typeorm: false, state: false, yaml: false },
        index: { engine: true, typeorm: false, state: false, yaml: false },
        loadConfig: { engine: true, typeorm: false, state: false, yaml: true },
      });
    });
  });
});

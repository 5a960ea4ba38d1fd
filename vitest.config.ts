import { globSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { defineConfig } from 'vitest/config';
import { countCalls } from './test/growth/count-calls.ts';

const root = import.meta.dirname;
const inFolders = ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'];
const excluded = ['**/node_modules/**', 'test/install/**'];

const files = globSync(inFolders, { cwd: root, exclude: excluded }).map((file) => file.replaceAll(sep, '/'));
const containing = (pattern: RegExp) => files.filter((file) => pattern.test(readFileSync(join(root, file), 'utf8')));

const counted = containing(/\/(work|jobs)\.ts'/).filter((file) => file.startsWith('test/growth/'));

const isolated = [
  // These replace a module, or listen for a warning that is given once in a process.
  ...containing(/vi\.(mock|resetModules)\(|vi\.spyOn\((console|process, 'emitWarning')/),
  // TypeORM lists entities in the order in which the process first imported them.
  'test/values/pinned.test.ts',
  'test/release/rows.test.ts',
];

export default defineConfig({
  test: {
    globalSetup: 'test/adapters/install-hosts.ts',
    projects: [
      { test: { name: 'growth', include: counted, isolate: false }, plugins: [countCalls()] },
      { test: { name: 'shared', include: inFolders, exclude: [...excluded, ...counted, ...isolated], isolate: false } },
      { test: { name: 'isolated', include: isolated } },
    ].map(({ test, plugins }) => ({
      ...(plugins && { plugins }),
      extends: false,
      test: {
        ...test,
        // A project takes no option from the root, and would leave one core idle.
        maxWorkers: '100%',
        setupFiles: ['test/support/after-each-file.ts'],
        // The programs that tests start then compile each file once between them.
        env: { NODE_COMPILE_CACHE: join(root, 'node_modules/.cache/node') },
        hookTimeout: 300_000,
        testTimeout: 300_000,
      },
    })),
  },
});

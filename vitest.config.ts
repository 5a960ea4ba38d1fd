import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, 'test/install/**'],
    globalSetup: 'test/adapters/install-hosts.ts',
    maxWorkers: '100%',
    hookTimeout: 180_000,
    testTimeout: 180_000,
  },
});

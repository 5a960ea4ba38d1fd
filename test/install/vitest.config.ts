import { defineConfig } from 'vitest/config';

// These tests install from the registry, so they stand apart from the rest.
export default defineConfig({
  test: {
    globalSetup: 'test/install/pack.ts',
    maxWorkers: 2,
    include: ['test/install/*.test.ts'],
    hookTimeout: 900_000,
    testTimeout: 600_000,
  },
});

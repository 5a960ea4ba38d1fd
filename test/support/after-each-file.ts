import { afterAll, vi } from 'vitest';

// Most files share their worker with later ones.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/harness/build.ts',
    setupFiles: 'test/harness/seed.ts',
    // Generous, because many tests start the real process. No test measures speed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    maxWorkers: 3,
  },
});

import { defineConfig } from 'vitest/config';

// Apart from the quick tests, because each of these installs every dependency afresh.
export default defineConfig({
  test: { include: ['test/packaging/*.check.ts'], testTimeout: 900_000, hookTimeout: 120_000 },
});

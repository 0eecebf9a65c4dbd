import { defineConfig } from 'vitest/config';

const PROCESS_TESTS = 'test/**/*.process.test.ts';

export default defineConfig({
  test: {
    globalSetup: 'test/harness/build.ts',
    setupFiles: 'test/harness/seed.ts',
    // Generous, because many tests start the real process. No test measures speed.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    // More than two cores' worth, since a worker often waits on a socket.
    maxWorkers: 3,
    // Each worker loads the SDKs once, and not once for each file.
    isolate: false,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: [PROCESS_TESTS] } },
      // These kill, restart and starve real processes, and so wait on the real clock.
      { extends: true, test: { name: 'process', include: [PROCESS_TESTS] } },
      // Each of these installs every dependency afresh.
      {
        extends: true,
        test: { name: 'packaging', include: ['test/packaging/*.check.ts'], testTimeout: 900_000 },
      },
      // .ci/image runs this, once it has built the image.
      { extends: true, test: { name: 'image', include: ['test/image/*.check.ts'] } },
    ],
  },
});

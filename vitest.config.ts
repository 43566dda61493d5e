import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['test/**/*.test.ts'],
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
    // Only to end a test that hangs: simulated minutes take their time on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});

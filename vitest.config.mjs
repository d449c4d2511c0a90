import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/unit/**/*.test.{js,ts}'],
    globalSetup: 'test/unit/support/build-cli.js',
    setupFiles: 'test/unit/support/yield.js',
    testTimeout: 120_000,
    // No test mocks a module or changes a global, so the files share modules that are loaded and optimised once.
    isolate: false,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
  },
});

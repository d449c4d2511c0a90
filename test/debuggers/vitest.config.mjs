import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/debuggers/*.test.js'],
    globalSetup: 'test/debuggers/support/install.mjs',
    testTimeout: 120_000,
    chaiConfig: { truncateThreshold: 200 },
    // Compiling CGAL and starting Java take a while.
    hookTimeout: 300_000,
  },
});

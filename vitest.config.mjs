import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/unit/**/*.test.{js,ts}'],
    globalSetup: 'test/unit/support/build-cli.js',
    testTimeout: 120_000,
  },
});

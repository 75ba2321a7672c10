import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{main,preload,renderer,shared,build,bench,docs}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
  },
});

import { defineConfig } from 'vitest/config'

export default defineConfig({
  build: {
    // One file for each export: every further file adds to the time that loading takes.
    rolldownOptions: { input: { index: 'index.ts' } },
    ssr: true,
    target: 'node20',
  },
  test: { include: ['test/**/*.test.ts'], isolate: false, testTimeout: 60_000 },
})

import type { EnvironmentOptions } from 'vite'

import path from 'node:path'
import { runnerImport } from 'vite'
import { defineConfig } from 'vitest/config'

import type * as OxlintConfigs from './scripts/oxlint-configs.ts'
import type * as PluginTypes from './scripts/types/plugin-types.ts'

import { moduleTypes } from './scripts/types/module-types.ts'

const PLUGIN = path.join(import.meta.dirname, 'index.ts')

// Each export is built on its own, into one file: a shared chunk would add to the time to load.
const environments = {
  index: entry('index', 'index.ts', async () => {
    const { module } = await runnerImport<typeof PluginTypes>('./scripts/types/plugin-types.ts')
    return module.pluginTypes()
  }),

  alphabet: entry('alphabet', 'utils/plan/compare/alphabet.ts', moduleTypes),
  command: entry('command', 'cli/index.ts'),
  initTrials: entry('init-trials', 'cli/init/habits/oxlint-plugin.ts'),
  migrate: entry('migrate', 'cli/migrate/index.ts', moduleTypes),
  oxlintPreload: entry('oxlint-preload', 'cli/linters/oxlint/preload.ts'),
}

function entry(
  name: string,
  file: string,
  typesOf?: (file: string) => Promise<string>,
): EnvironmentOptions {
  return {
    build: {
      emitAssets: true,
      // The first to be built clears the folder.
      emptyOutDir: name === 'index' ? null : false,

      rolldownOptions: {
        checks: { bundlerTimings: false },
        // The converter reads the rules' defaults from the built plugin, not from a copy of it.
        external: (id, importer) =>
          name !== 'index' && path.resolve(importer ?? '', '..', id) === PLUGIN,
        input: { [name]: file },
        output: {
          // Every lint run parses the plugin first. Names stay, so that a stack trace can be read.
          minify: name === 'index' && {
            compress: true,
            mangle: { keepNames: true, toplevel: false },
          },
          paths: id => (id.endsWith('index.ts') ? './index.js' : id),
        },
        plugins: [
          typesOf && {
            name: 'types',
            async generateBundle() {
              this.emitFile({
                fileName: `${name}.d.ts`,
                source: await typesOf(file),
                type: 'asset',
              })
            },
          },
        ],
      },
      ssr: true,
      target: 'node20',
    },
    consumer: 'server',
  }
}

export default defineConfig({
  builder: {
    async buildApp(builder) {
      for (const name of Object.keys(environments)) await builder.build(builder.environments[name]!)
      const { module } = await runnerImport<typeof OxlintConfigs>('./scripts/oxlint-configs.ts')
      module.writeOxlintConfigs('oxlint')
    },
  },
  environments,
  test: {
    // Only `npm test` turns this on, because a part of the tests cannot reach the thresholds.
    coverage: {
      // These are tested only through the built command, in a child process that is not measured.
      exclude: [
        'cli/!(rule-ids).ts',
        'cli/{adopt,explain,init,linters}/**',
        'cli/migrate/command/{!(plugins).ts,other-tools/**}',
      ],
      include: ['index.ts', 'recommended.ts', '{cli,rules,utils}/**/*.ts'],
      reporter: [['text', { skipFull: true }], 'text-summary'],
      thresholds: { branches: 97, functions: 99, lines: 99, statements: 99 },
    },
    include: ['test/**/*.test.ts'],
    isolate: false,
    testTimeout: 60_000,
  },
})

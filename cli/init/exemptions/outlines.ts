// Has the project's linter parse files, and this plugin's rules find the lists in them.

import type { Linter } from 'eslint'

import ignore from 'ignore'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import type { Outline } from '../../linters/listen.ts'

import plugin from '../../../index.ts'
import { attempt } from '../../../utils/base/attempt.ts'
import { findUp, isSourceFile, oxcConfigsOf } from '../../files.ts'
import { listen } from '../../linters/listen.ts'
import { Oxlint } from '../../linters/oxlint/index.ts'
import { itemsAt, readConfig } from '../../migrate/command/config-files.ts'
import { installedName, PREFIX } from '../../migrate/command/plugins.ts'
import { eslintFor, load, resolve, shownPath } from '../../project.ts'
import { optionsUntilConfigured } from '../setup/new-flat-config.ts'
import { SORTERS } from './comments.ts'

const KINDS = new Set(['sort-objects', ...[...SORTERS.values()].flat()])
const RULES = Object.fromEntries(
  Object.keys(plugin.rules)
    .filter(name => KINDS.has(name))
    .map(name => [`${PREFIX}/${name}`, 'error' as const]),
)

/** The paths are absolute. A file that the linter ignores or cannot parse has no outline. */
export async function outlinesByEslint(files: string[]): Promise<Outline[]> {
  const Host = (await eslintFor('flat'))!
  const eslint = new Host(await optionsUntilConfigured())
  const linter = new (load<{ Linter: typeof Linter }>('eslint')!.Linter)()
  const stop = listen('found')
  try {
    for (const file of files) {
      const config = await eslint.calculateConfigForFile(file)
      if (config) linter.verify(fs.readFileSync(file, 'utf8'), withOwnRules(config), file)
    }
    return stop().outlines
  } finally {
    stop()
  }
}

/** Of the project's configuration, only the way to parse is taken, and no rule here needs types. */
function withOwnRules({
  language,
  languageOptions,
}: {
  language?: unknown
  languageOptions?: Record<string, unknown>
}): Linter.Config {
  const parserOptions = languageOptions?.['parserOptions'] as object | undefined
  return {
    files: [() => true] as never,
    language: 'project/language',
    languageOptions: {
      ...languageOptions,
      ...(parserOptions && {
        parserOptions: { ...parserOptions, project: false, projectService: false },
      }),
    },
    linterOptions: { noInlineConfig: true },
    plugins: { [PREFIX]: plugin, project: { languages: { language } } } as never,
    rules: RULES,
  }
}

export async function outlinesByOxlint(files: string[]): Promise<Outline[]> {
  const configFile = findUp(oxcConfigsOf('oxlint'))
  const ignored = ignore({ allowRelativePaths: true })
    .add(attempt(() => fs.readFileSync('.gitignore', 'utf8')) ?? '')
    .add(itemsAt(configFile && (await readConfig(configFile)), 'ignorePatterns').map(String))
  const linted = files.filter(file => isSourceFile(file) && !ignored.ignores(shownPath(file)))
  if (linted.length === 0) return []
  // oxlint takes a plugin only from a configuration file.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-x-'))
  try {
    const config = path.join(folder, 'oxlintrc.json')
    const jsPlugins = [{ name: PREFIX, specifier: resolve(installedName()) }]
    fs.writeFileSync(config, JSON.stringify({ jsPlugins, rules: RULES }))
    const flags = [`--config=${config}`, '--disable-nested-config', '--no-ignore']
    return (await new Oxlint(process.cwd()).lint(linted, 'found', flags)).outlines
  } finally {
    fs.rmSync(folder, { force: true, recursive: true })
  }
}

// Asks the project's ESLint for its configuration.

import type { ESLint } from 'eslint'

import fs from 'node:fs'
import path from 'node:path'

import type { Plugins } from './plugins.ts'

import { failedToRead, load, projectEslint } from '../../project.ts'
import { findUp } from './files.ts'

export interface Configuration {
  file: string
  plugins: Plugins
  /** Only those that are on. */
  rules: Record<string, unknown>
  settings: Record<string, unknown>
}

export interface EslintSetup {
  /** The folder that `files` patterns start from. */
  base: string
  /** Gives nothing for a file that ESLint does not check. The file need not exist. */
  configurationOf(file: string): Promise<Configuration | undefined>
  /** The project's `.eslintrc`, if it has no flat config. */
  eslintrc?: string
}

type Host = typeof ESLint & { configType?: string }

const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(end => `eslint.config.${end}`)
const ESLINTRCS = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map(end => `.eslintrc${end}`)

/** Gives nothing for a project that has no ESLint configuration. */
export async function eslintSetup(files: string[]): Promise<EslintSetup | undefined> {
  // ESLint 10 looks for a config above each file, so the top of a project need not have one.
  const flatConfigOf = (file: string) => findUp(FLAT_CONFIGS, path.dirname(file))
  const flatConfig = ['.', ...files].find(flatConfigOf)
  if (flatConfig) {
    const eslint = await projectEslint()
    return {
      base: path.dirname(flatConfigOf(flatConfig)!),
      configurationOf: async file => (flatConfigOf(file) ? ask(eslint, file) : undefined),
    }
  }
  const eslintrc = findUp([...ESLINTRCS, 'package.json'], '.', isEslintrc)
  if (!eslintrc) return undefined
  const eslint = await legacyEslint(eslintrc)
  return { base: path.dirname(eslintrc), configurationOf: file => ask(eslint, file), eslintrc }
}

export function flatConfigHint(eslintrc: string): string {
  return `"npx @eslint/migrate-config ${eslintrc}" makes one.`
}

function isEslintrc(file: string): boolean {
  return !file.endsWith('package.json') || /"eslintConfig"\s*:/.test(fs.readFileSync(file, 'utf8'))
}

async function legacyEslint(eslintrc: string): Promise<ESLint> {
  const api = load<{ ESLint: Host; loadESLint?: (options: object) => Promise<Host> }>('eslint')
  const Legacy = (await api?.loadESLint?.({ useFlatConfig: false })) ?? api?.ESLint
  if (Legacy && Legacy.configType !== 'flat') return new Legacy()
  throw new Error(
    `No ESLint that reads ${eslintrc} is installed here, so a flat config is needed. ${flatConfigHint(eslintrc)}`,
  )
}

async function ask(eslint: ESLint, file: string): Promise<Configuration | undefined> {
  const config = (await eslint.calculateConfigForFile(file).catch(failedToRead('ESLint'))) as
    Partial<Configuration> | undefined
  if (!config) return undefined
  const { plugins = {}, rules = {}, settings = {} } = config
  return {
    file,
    // An `.eslintrc` gives only the names of its plugins.
    plugins: Array.isArray(plugins) ? {} : plugins,
    rules: Object.fromEntries(Object.entries(rules).filter(([, entry]) => isOn(entry))),
    settings,
  }
}

export function isOn(entry: unknown): boolean {
  const [severity]: unknown[] = [entry].flat()
  return ![0, 'allow', 'off'].includes(severity as string)
}

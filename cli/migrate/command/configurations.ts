// Asks the project's ESLint for its configuration.

import fs from 'node:fs'
import path from 'node:path'

import type { Plugins } from './plugins.ts'

import { failedToRead, projectEslint } from '../../project.ts'

export interface Configuration {
  file: string
  plugins: Plugins
  rules: Record<string, unknown[]>
  settings: Record<string, unknown>
}

const SOURCE_FILE = /\.([cm]?[jt]sx?|astro|svelte|vue)$/
const NOT_SOURCE = /^(\..*|build|coverage|dist|node_modules)$/
const MOST_FILES = 500

/** The file's configuration, or those of the source files nearest to the top. Never empty. */
export async function configurationsOf(given: string | undefined): Promise<Configuration[]> {
  if (given !== undefined && !fs.statSync(given, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${JSON.stringify(given)} is not a file. Name a source file, or none.`)
  const eslint = await projectEslint()
  const configurations: Configuration[] = []
  for (const file of given === undefined ? sourceFiles() : [given]) {
    const config = (await eslint.calculateConfigForFile(file).catch(failedToRead('ESLint'))) as
      Partial<Configuration> | undefined
    if (!config) continue
    const { plugins = {}, rules = {}, settings = {} } = config
    configurations.push({ file, plugins, rules, settings })
  }
  if (configurations.length > 0) return configurations
  throw new Error(
    given === undefined
      ? 'No source file that ESLint checks was found here. Name one after "migrate".'
      : `ESLint ignores ${JSON.stringify(given)}, or has no configuration for it. Name another file.`,
  )
}

/** Breadth first, with the configuration files of tools last. */
function sourceFiles(): string[] {
  const files: string[] = []
  const folders = ['.']
  for (const folder of folders) {
    if (files.length >= MOST_FILES) break
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      if (NOT_SOURCE.test(entry.name)) continue
      if (entry.isDirectory()) folders.push(path.join(folder, entry.name))
      else if (SOURCE_FILE.test(entry.name)) files.push(path.join(folder, entry.name))
    }
  }
  const isConfig = (file: string): number => Number(file.includes('.config.'))
  return files.sort((left, right) => isConfig(left) - isConfig(right))
}

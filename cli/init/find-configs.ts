// Which configurations `init` writes to.

import path from 'node:path'

import { name as PACKAGE } from '../../package.json' with { type: 'json' }
import { isFile } from '../../utils/base/files.ts'
import { findUp, FLAT_CONFIGS, oxcConfigsOf, projectFiles } from '../files.ts'
import { eslintIn, flatConfigHint } from '../migrate/command/eslint.ts'
import { installedName } from '../migrate/command/plugins.ts'
import { resolve } from '../project.ts'

export interface LinterConfig {
  /** It may not exist yet. */
  file: string
  linter: LinterName
}

export type LinterName = 'eslint' | 'oxlint'

const LINTERS = [
  { linter: 'eslint', names: FLAT_CONFIGS, newName: 'eslint.config.mjs' },
  { linter: 'oxlint', names: oxcConfigsOf('oxlint'), newName: '.oxlintrc.json' },
] as const

/** At least one, and ESLint's first. */
export async function findConfigs(): Promise<LinterConfig[]> {
  const existing = LINTERS.flatMap(({ linter, names }) => {
    const file = findUp(names)
    return file ? [{ file, linter }] : []
  })
  const configs = existing.length > 0 ? existing : [await newConfig()]
  if (!resolve(installedName(), path.dirname(configs[0]!.file)))
    throw new Error(`${PACKAGE} is not installed in this project. Install it first.`)
  return configs
}

async function newConfig(): Promise<LinterConfig> {
  const legacy = await eslintIn('.')
  if (legacy) throw new Error(`"init" needs a flat config. ${flatConfigHint(legacy.configFile)}`)
  const inPackage = projectFiles().find(
    file =>
      LINTERS.some(({ names }) => names.includes(path.basename(file))) &&
      isFile(path.join(file, '../package.json')),
  )
  if (inPackage)
    throw new Error(`Run "init" in each folder that has a configuration, such as ${inPackage}.`)
  const installed = LINTERS.find(({ linter }) => resolve(`${linter}/package.json`))
  if (!installed)
    throw new Error(
      'Neither ESLint nor oxlint is installed. Run "npm install --save-dev oxlint", or the same with eslint.',
    )
  return { file: installed.newName, linter: installed.linter }
}

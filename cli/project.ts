import type { ESLint } from 'eslint'

import { createRequire } from 'node:module'
import path from 'node:path'

import { reasonOf } from '../utils/options/config-error.ts'

/** A package of the project in the working directory, if it is installed. */
export function load<Module>(name: string): Module | undefined {
  const require = createRequire(path.resolve('package.json'))
  try {
    require.resolve(name)
  } catch {
    return undefined
  }
  return require(name) as Module
}

export function failedToRead(tool: string): (error: unknown) => never {
  return error => {
    throw new Error(`${tool} cannot read its configuration: ${reasonOf(error).trim()}`)
  }
}

/** The project's ESLint, with its flat config. */
export async function projectEslint(options?: ESLint.Options): Promise<ESLint> {
  const api = load<{ loadESLint?: (options: { useFlatConfig: true }) => Promise<typeof ESLint> }>(
    'eslint',
  )
  const Host = await api?.loadESLint?.({ useFlatConfig: true })
  if (!Host)
    throw new Error('ESLint 9 or 10 is not installed here. Run the command in your project.')
  return new Host(options)
}

/** A path as the user would type it. */
export function shownPath(file: string): string {
  return path.relative('.', file)
}

import type { ESLint } from 'eslint'

import { createRequire } from 'node:module'
import path from 'node:path'

/** Where the package is that a file in this folder would get, if it is installed. */
export function resolve(name: string, folder = '.'): string | undefined {
  try {
    return createRequire(path.resolve(folder, 'package.json')).resolve(name)
  } catch {
    return undefined
  }
}

/** A package of the project, if it is installed. */
export function load<Module>(name: string, folder = '.'): Module | undefined {
  const file = resolve(name, folder)
  return file === undefined ? undefined : (createRequire(file)(file) as Module)
}

type EslintClass = typeof ESLint & { configType?: string }

/** The project's ESLint for a flat config or an `.eslintrc`, if it has one that reads those. */
export async function eslintFor(
  configType: 'eslintrc' | 'flat',
  folder = '.',
): Promise<EslintClass | undefined> {
  const api = load<{ ESLint: EslintClass; loadESLint?: (options: object) => Promise<EslintClass> }>(
    'eslint',
    folder,
  )
  const found = (await api?.loadESLint?.({ useFlatConfig: configType === 'flat' })) ?? api?.ESLint
  return (found?.configType ?? 'eslintrc') === configType ? found : undefined
}

/** A path as the user would type it. */
export function shownPath(file: string): string {
  return path.relative('.', file)
}

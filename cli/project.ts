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

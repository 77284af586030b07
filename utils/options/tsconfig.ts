import path from 'node:path'

import type { Tsconfig } from '../base/tsconfig/index.ts'
import type { Project } from '../base/tsconfig/project.ts'
import type { Source } from '../source/source.ts'
import type { Option } from './option.ts'

import { foldersAbove, isFile, realPathOf } from '../base/files.ts'
import { memoize } from '../base/memoize.ts'
import { tsconfigFor } from '../base/tsconfig/index.ts'
import { projectAt } from '../base/tsconfig/project.ts'
import { ConfigError, reasonOf } from './config-error.ts'
import { objectOf, STRING } from './schema.ts'

export const tsconfig: Option<((source: Source) => Tsconfig) | undefined> = {
  description:
    'Read the nearest `filename` (`tsconfig.json`) between the linted file and `rootDir`.',
  read: ({ filename = 'tsconfig.json', rootDir }: { filename?: string; rootDir: string }) =>
    rootDir
      ? memoize(source => {
          const lintedFile = path.resolve(source.cwd, source.filename)
          return tsconfigFor(lintedFile, load(find(lintedFile, filename, rootDir, source.cwd)))
        })
      : undefined,
  schema: objectOf({ filename: STRING, rootDir: STRING }, { required: ['rootDir'] }),
}

function find(lintedFile: string, filename: string, rootDir: string, cwd: string): string {
  for (const folder of foldersAbove(lintedFile)) {
    const file = path.join(folder, filename)
    if (isFile(file)) return file
    // ESLint may run in a package of a monorepo, whose tsconfig lies further up.
    if (isSameFolder(folder, path.resolve(cwd, rootDir)) && !isSameFolder(folder, cwd)) break
  }
  throw new ConfigError(
    'tsconfig',
    `leads to no ${filename} between ${lintedFile} and "${rootDir}". Correct its "rootDir" or "filename", or remove it.`,
  )
}

function isSameFolder(left: string, right: string): boolean {
  return path.relative(realPathOf(left), realPathOf(right)) === ''
}

function load(file: string): Project {
  try {
    return projectAt(file)
  } catch (error) {
    throw new ConfigError(
      'tsconfig',
      `leads to ${file}, which cannot be read (${reasonOf(error)}). Mend that file.`,
    )
  }
}

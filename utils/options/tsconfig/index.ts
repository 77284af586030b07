import path from 'node:path'

import type { Source } from '../../source/source.ts'
import type { Option } from '../option.ts'
import type { Project } from './project.ts'

import { foldersAbove, isFile, realPathOf } from '../../base/files.ts'
import { memoize } from '../../base/memoize.ts'
import { ConfigError, reasonOf } from '../config-error.ts'
import { objectOf, STRING } from '../schema.ts'
import { projectAt } from './project.ts'

/** What the tsconfigs that apply to one file say. */
export interface Tsconfig {
  emitsDecoratorMetadata: boolean
  /** Only if it says so: the default depends on the version of TypeScript. */
  hasStrictNullChecks: boolean
  /** Whether an import path is a key of `paths`. */
  isAlias(name: string): boolean
  /** Whether `paths` or `baseUrl` leads from an import path to a file of the project. */
  resolvesInside(name: string): boolean
}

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

/** All that `references` lead to. One that cannot be read may just not be generated yet. */
function referencesOf(root: Project): { areComplete: boolean; references: Project[] } {
  const references: Project[] = []
  let areComplete = true
  const seen = new Set([realPathOf(root.file)])
  const pending = [...root.references]
  for (const file of pending) {
    const realFile = realPathOf(file)
    if (seen.has(realFile)) continue
    seen.add(realFile)
    try {
      const project = projectAt(file)
      references.push(project)
      pending.push(...project.references)
    } catch {
      areComplete = false
    }
  }
  return { areComplete, references }
}

function tsconfigFor(lintedFile: string, root: Project): Tsconfig {
  const { areComplete, references } = referencesOf(root)
  const applying = [root, ...references.filter(project => project.includes(lintedFile))]
  // A file that no project includes might be compiled as any of them says.
  const isStray = references.length > 0 && !applying.some(project => project.includes(lintedFile))
  const emitting = (isStray ? [root, ...references] : applying).filter(
    project => project.emitsDecoratorMetadata,
  )
  return {
    emitsDecoratorMetadata: !areComplete || emitting.length > 0,
    hasStrictNullChecks: areComplete && emitting.every(project => project.hasStrictNullChecks),
    isAlias: name => applying.some(project => project.isAlias(name)),
    resolvesInside: name => applying.some(project => project.resolvesInside(name)),
  }
}

import type { Project } from './project.ts'

import { realPathOf } from '../files.ts'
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

/** What a tsconfig, and the projects that it references, say about a file. */
export function tsconfigFor(lintedFile: string, root: Project): Tsconfig {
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

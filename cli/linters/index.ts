// Runs this plugin's rules as the project has configured them, whichever linter it has.

import type { KeptList } from '../../utils/base/channels.ts'
import type { Scope } from './find-linters.ts'
import type { Findings, Linter } from './linter.ts'
import type { MarkableList, Topic } from './listen.ts'

import { name as PACKAGE } from '../../package.json' with { type: 'json' }
import { reasonOf } from '../../utils/options/config-error.ts'
import { shownPath } from '../project.ts'
import { findLinters } from './find-linters.ts'

export interface UnsortedFile {
  linter: Linter
  lists: MarkableList[]
  /** Without a byte order mark. */
  text: string
}

interface Project {
  kept: KeptList[]
  unsorted: Map<string, UnsortedFile>
}

/** A file goes by the nearest configuration that has a rule of this plugin on for it. */
export async function lintProject(paths: string[], topic: Topic): Promise<Project> {
  const project: Project = { kept: [], unsorted: new Map() }
  const checked = new Set<string>()
  const errors = new Map<string, string>()
  const failures = new Map<string, Error>()
  for (const scope of findLinters(paths)) {
    const [linter, findings] = await lintScope(scope, topic).catch((error: Error) => {
      failures.set(scope.folder, error)
      return []
    })
    if (!linter || !findings) continue
    for (const list of findings.kept) if (!checked.has(list.filename)) project.kept.push(list)
    for (const list of findings.unsorted) {
      const { filename } = list
      if (checked.has(filename)) continue
      if (!project.unsorted.has(filename))
        project.unsorted.set(filename, { linter, lists: [], text: findings.texts.get(filename)! })
      project.unsorted.get(filename)!.lists.push(list)
    }
    for (const file of findings.checked) checked.add(file)
    for (const [file, [error]] of findings.errors) if (error) errors.set(file, error)
  }

  for (const [file, error] of errors)
    if (!checked.has(file)) console.error(`${shownPath(file)} is passed over: ${error}`)
  if (checked.size === 0)
    throw (
      [...failures.values()].at(-1) ??
      new Error(
        `No rule of ${PACKAGE} is on for these files. Add one of its configs to your linter's configuration.`,
      )
    )
  for (const [folder, error] of failures)
    console.error(
      `The configuration in ${shownPath(folder) || '.'} is passed over. ${reasonOf(error)}`,
    )
  return project
}

async function lintScope({ linters, paths }: Scope, topic: Topic): Promise<[Linter, Findings]> {
  let failure: Error | undefined
  let idle: [Linter, Findings] | undefined
  for (const linter of linters) {
    try {
      const findings = await linter.lint(paths, topic)
      if (findings.checked.size > 0) return [linter, findings]
      idle ??= [linter, findings]
    } catch (error) {
      failure ??= error as Error
    }
  }
  if (failure) throw failure
  return idle!
}

// Keeps the last few projects, and replaces one when its files have changed.

import path from 'node:path'

import type { Source } from '../source/source.ts'
import type { Project } from './model.ts'

import { perFile } from '../source/source.ts'
import { DiskProject } from './disk-project.ts'
import { Disk, realPathIfAny, statOf } from './files/disk.ts'
import { rootFor } from './files/root.ts'

interface Place {
  /** With links resolved. */
  file: string
  project: Project
}

interface Kept {
  askedAt: number
  checkedAt: number
  disk: Disk
  project: Project
}

/** For so many milliseconds, what was read is taken to be true. */
const FRESH_FOR = 1900
/** While files are linted without a pause, a larger project is checked less often, in proportion. */
const MOST_CHECKED_IN_TIME = 25_000
const MOST_PROJECTS = 4

/** By root. The one that was last used comes last. */
const projects = new Map<string, Kept>()
const roots = { byFolder: new Map<string, string>(), since: 0 }

const placeOf = perFile(({ cwd, filename }): false | Place => {
  const file = realPathIfAny(path.resolve(cwd, filename))
  if (file === undefined || !statOf(file)?.isFile()) return false
  const now = performance.now()
  return { file, project: projectAt(rootOf(path.dirname(file), cwd, now), now) }
})

/** A text with no file on disk has no project. All that one file asks is answered by one state. */
export function placeInProjectOf(source: Source): Place | undefined {
  return placeOf(source) || undefined
}

function isDue({ askedAt, checkedAt, disk }: Kept, now: number): boolean {
  const periods = now - askedAt > FRESH_FOR ? 1 : Math.max(1, disk.size / MOST_CHECKED_IN_TIME)
  return now - checkedAt > FRESH_FOR * periods
}

function open(root: string, now: number, earlier?: Disk): Kept {
  const disk = new Disk(earlier)
  return { askedAt: now, checkedAt: now, disk, project: new DiskProject(root, disk) }
}

function projectAt(root: string, now: number): Project {
  let kept = projects.get(root) ?? open(root, now)
  if (isDue(kept, now))
    kept = kept.disk.hasChanged() ? open(root, now, kept.disk) : { ...kept, checkedAt: now }
  kept.askedAt = now
  projects.delete(root)
  projects.set(root, kept)
  if (projects.size > MOST_PROJECTS) projects.delete(projects.keys().next().value!)
  return kept.project
}

function rootOf(folder: string, cwd: string, now: number): string {
  if (now - roots.since > FRESH_FOR) Object.assign(roots, { byFolder: new Map(), since: now })
  const key = `${cwd}\0${folder}`
  if (!roots.byFolder.has(key)) roots.byFolder.set(key, rootFor(folder, cwd))
  return roots.byFolder.get(key)!
}

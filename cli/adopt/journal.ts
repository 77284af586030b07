// What one `adopt` leaves for the next. Users keep this file, so every version of it has to stay
// readable. Its format is in docs/commands.md.

import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

import { reasonOf } from '../../utils/options/config-error.ts'
import { writeWhole } from '../write-file.ts'

export interface Journal {
  command: string
  files: JournalFile[]
  search: SearchState
}

export interface JournalFile {
  /** The hash of its content in the last state that passed. */
  passed: string
  path: string
  /** That content, while the file may hold something else. */
  text?: string
  /** The hashes of what else it may hold. */
  trials: string[]
}

export interface SearchState {
  /** The last text that failed, as the hash of each file, and how often it has. */
  failed: { hashes: Record<string, string>; times: number }
  /** The lists that are still to be tried, group by group. */
  groups: string[][]
  marker: MarkerStep
}

const MARKER_STEPS = ['untried', 'failed', 'doubted', 'refused', 'accepted'] as const
/** What is known of a marker on the list that is suspected. */
export type MarkerStep = (typeof MARKER_STEPS)[number]

const VERSION = 1

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex')
}

/** Not among temporary files, which a restart may clear. */
export function journalPath(): string {
  const { LOCALAPPDATA, XDG_STATE_HOME } = process.env
  const folder =
    [XDG_STATE_HOME, LOCALAPPDATA].find(each => each && path.isAbsolute(each)) ??
    path.join(os.homedir(), '.local', 'state')
  const name = `${hashOf(fs.realpathSync.native('.'))}.json`
  return path.join(folder, 'eslint-plugin-perfectionist-x', name)
}

/** Throws if it is damaged, or from a later release. */
export function readJournal(): Journal {
  const data = JSON.parse(fs.readFileSync(journalPath(), 'utf8')) as Journal & { version: unknown }
  if (data.version !== VERSION) throw new Error(`its version is ${String(data.version)}`)
  const { failed, groups, marker } = data.search
  const isWhole =
    data.files.every(
      ({ passed, text, trials }) =>
        trials.length === 0 || (text !== undefined && hashOf(text) === passed),
    ) &&
    groups.every(group => Array.isArray(group)) &&
    Object.values(failed.hashes).every(hash => typeof hash === 'string') &&
    Number.isInteger(failed.times) &&
    MARKER_STEPS.includes(marker)
  if (!isWhole) throw new Error('it is damaged')
  return data
}

let hasWarned = false

/** A home folder that cannot be written, as in some containers, is no reason to refuse the work. */
export function writeJournal(journal: Journal): void {
  try {
    fs.mkdirSync(path.dirname(journalPath()), { mode: 0o700, recursive: true })
    writeWhole(journalPath(), JSON.stringify({ version: VERSION, ...journal }))
  } catch (error) {
    if (!hasWarned)
      console.error(
        `No journal is kept, so a kill would leave lists sorted that have not passed the check. Set XDG_STATE_HOME to a folder that has room for it. (${reasonOf(error)})`,
      )
    hasWarned = true
  }
}

export function removeJournal(): void {
  if (fs.existsSync(journalPath())) fs.rmSync(journalPath())
}

// Takes up what the last `adopt` in this folder has left.

import fs from 'node:fs'

import type { Journal, SearchState } from './journal.ts'

import { reasonOf } from '../../utils/options/config-error.ts'
import { writeWhole } from '../write-file.ts'
import { contentOf } from './disk.ts'
import { hashOf, journalPath, readJournal, removeJournal } from './journal.ts'
import { counted } from './progress.ts'

interface Recovery {
  /** The files may hold a trial that failed. */
  isInDoubt?: boolean
  learnt?: SearchState
}

/** Puts back the last state that passed, if the journal still fits every file. */
export function recover(command: string): Recovery {
  if (!fs.existsSync(journalPath())) return {}
  let journal: Journal
  try {
    journal = readJournal()
  } catch (error) {
    return setAside(`cannot be read (${reasonOf(error)})`)
  }

  const changed = journal.files
    .map(file => ({ ...file, found: hashOf(contentOf(file.path) ?? '') }))
    .filter(({ found, passed }) => found !== passed)
  const edited = changed.find(({ found, trials }) => !trials.includes(found))
  if (edited) {
    const problem = `no longer fits ${edited.path}`
    if (journal.files.some(({ text }) => text !== undefined)) return setAside(problem)
    console.error(`The journal ${journalPath()} ${problem}, so the search starts afresh.`)
    removeJournal()
    return {}
  }

  for (const { path, text } of changed) writeWhole(path, text!)
  if (changed.length > 0)
    console.error(
      `The last adopt was cut off. Put ${counted(changed.length, 'file')} back in the last state that passed.`,
    )
  return journal.command === command ? { learnt: journal.search } : {}
}

/** It may hold the only copy of a text, so it is not overwritten. */
function setAside(problem: string): Recovery {
  const kept = `${journalPath()}.${Date.now()}`
  fs.renameSync(journalPath(), kept)
  console.error(
    `The journal ${problem}, and is not applied. It is kept as ${kept}. The files may have lists that are sorted but have not passed the check: see \`git diff\`.`,
  )
  return { isInDoubt: true }
}

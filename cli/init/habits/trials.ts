// One rule that runs every candidate on the tree that the linter has parsed, and counts.

import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import type { CheckedList } from '../../../utils/base/channels.ts'
import type { Candidate } from './candidates.ts'

import { rules } from '../../../index.ts'
import { RECOMMENDED_SETTINGS } from '../../../recommended.ts'
import { CHECKED_LISTS_CHANNEL } from '../../../utils/base/channels.ts'
import { append } from '../../../utils/base/collections.ts'

export interface Trial extends Candidate, Record<CheckedList['state'], number> {
  /** By file, how many lines a fix would change. */
  changes: Map<string, number>
  /** It fell so far behind another that it was not run to the end. */
  isDropped: boolean
  /** The sorted lists that are too long to be so by chance. */
  longSorted: number
}

export interface Results {
  files: Set<string>
  trials: Map<string, Trial[]>
}

type Rule = (typeof rules)[keyof typeof rules]
type Context = Parameters<Rule['create']>[0]
type Listeners = ReturnType<Rule['create']>

interface Fix {
  range: [number, number]
  text: string
}

export const TRIALS_PLUGIN = 'perfectionist-x-init'
export const TRIALS_RULE = `${TRIALS_PLUGIN}/trials`

const LONG_LIST = 3
const FILES_BEFORE_DROPPING = 20
const HOPELESS_LEAD = 20

export function startTrials(
  candidates: Map<string, Candidate[]>,
  onFile: (count: number) => void,
): { plugin: object; stop: () => Results } {
  const files = new Set<string>()
  const trials = new Map([...candidates].map(([rule, all]) => [rule, all.map(newTrial)]))
  let running: Trial

  function onList(message: unknown): void {
    const { length, state } = message as CheckedList
    if (length > 1 || state === 'unsorted') running[state]++
    if (length >= LONG_LIST && state === 'sorted') running.longSorted++
  }

  function create(context: Context): Listeners {
    onFile(files.add(context.physicalFilename).size)
    const byEvent = new Map<string, [Trial, Listeners[string]][]>()
    for (const [name, all] of trials) {
      if (files.size > FILES_BEFORE_DROPPING) dropHopeless(all)
      for (const trial of all.filter(({ isDropped }) => !isDropped)) {
        const listeners = rules[name as keyof typeof rules].create(contextFor(name, trial, context))
        for (const [event, listener] of Object.entries(listeners))
          append(byEvent, event, [trial, listener])
      }
    }
    const merged: Listeners = {}
    for (const [event, listeners] of byEvent)
      merged[event] = node => {
        for (const [trial, listener] of listeners) {
          running = trial
          listener(node)
        }
      }
    return merged
  }

  subscribe(CHECKED_LISTS_CHANNEL, onList)
  return {
    plugin: { meta: { name: TRIALS_PLUGIN }, rules: { trials: { create } } },
    stop() {
      unsubscribe(CHECKED_LISTS_CHANNEL, onList)
      return { files, trials }
    },
  }
}

function newTrial(candidate: Candidate): Trial {
  const counts = { kept: 0, longSorted: 0, sorted: 0, unsorted: 0 }
  return { ...candidate, ...counts, changes: new Map(), isDropped: false }
}

/** Unsorted lists are what takes time. The first trial stays, as the others are judged by it. */
function dropHopeless(trials: Trial[]): void {
  const fewest = Math.min(...trials.flatMap(each => (each.isDropped ? [] : each.unsorted)))
  for (const trial of trials.slice(1))
    trial.isDropped ||= trial.unsorted > 2 * fewest + HOPELESS_LEAD
}

/** What the rule would get if it were configured so. Its reports are counted, not shown. */
function contextFor(name: string, { changes, options }: Trial, context: Context): Context {
  const { cwd, filename, languageOptions, physicalFilename, sourceCode } = context
  const lines = new Set<number>()
  let lastFix: unknown

  function report({ fix }: { fix: (() => Fix) | null }): void {
    // The reports on one list share a fix.
    if (!fix || fix === lastFix) return
    lastFix = fix
    const before = lines.size
    for (const line of linesChangedBy(fix(), sourceCode)) lines.add(line)
    changes.set(physicalFilename, (changes.get(physicalFilename) ?? 0) + lines.size - before)
  }

  return {
    cwd,
    filename,
    id: `perfectionist/${name}`,
    languageOptions,
    options,
    physicalFilename,
    report,
    settings: { perfectionist: RECOMMENDED_SETTINGS },
    sourceCode,
  } as unknown as Context
}

/** The numbers of the lines that read differently afterwards. */
function linesChangedBy({ range, text }: Fix, sourceCode: Context['sourceCode']): number[] {
  const first = sourceCode.getLocFromIndex(range[0]).line
  const fixed = text.split('\n')
  const written = sourceCode.text.slice(...range).split('\n')
  return written.flatMap((line, index) => (line === fixed[index] ? [] : first + index))
}

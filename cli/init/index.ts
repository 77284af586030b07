// Fits the plugin to a project. All is worked out first, and then written at once.

import fs from 'node:fs'

import type { Setup } from './setup/setup.ts'

import { isFile } from '../../utils/base/files.ts'
import { counted } from '../adopt/progress.ts'
import { asArgument, isSourceFile, projectFiles } from '../files.ts'
import { assertCommitted } from '../git.ts'
import { shownPath } from '../project.ts'
import { writeAll } from '../write-file.ts'
import { convertSorters } from './conversion.ts'
import { carryExemptions } from './exemptions/index.ts'
import { findConfigs } from './find-configs.ts'
import { learnRules } from './habits/index.ts'
import { eslintSetup } from './setup/eslint.ts'
import { oxlintSetup } from './setup/oxlint.ts'
import { describeChange, listed, nextStep } from './summary.ts'
import { warningsAboutUndoers } from './undoers.ts'

interface Flags {
  allowsDirty: boolean
  isDryRun: boolean
}

const SETUPS = { eslint: eslintSetup, oxlint: oxlintSetup }

/** Gives the exit status. */
export async function init(paths: string[], { allowsDirty, isDryRun }: Flags): Promise<number> {
  const configs = await findConfigs()
  assertHasSource(paths)
  const { linter } = configs[0]!
  const conversion = await convertSorters(configs, paths)
  const ready = configs.find(config => conversion.isSetUp[config.linter])
  if (ready) {
    say(
      `${ready.file} has this plugin's rules on already, so nothing is changed.`,
      listed('Warnings:', await warningsAboutUndoers()),
      nextStep(ready.linter, paths),
    )
    return 0
  }
  const assertSafe = (files: string[]): void => {
    if (!allowsDirty && !isDryRun) assertCommitted(files.filter(isFile))
  }
  const setupsWith = (learned: Record<string, object[]>): Promise<Setup[]> =>
    Promise.all(
      configs.map(async config => SETUPS[config.linter](config.file, conversion, learned)),
    )
  // What can be refused is refused before the long work.
  assertSafe((await setupsWith({})).flatMap(({ texts }) => [...texts.keys()]))

  const { costs, rules } = await learnRules({ linter, paths }, conversion.options)
  const exemptions = await carryExemptions({ linter, paths }, conversion.replacedIds)
  const setups = await setupsWith(rules)
  const configTexts = setups.flatMap(({ texts }) => [...texts])
  const changes = configTexts.map(([file, text]) => describeChange(file, text, isDryRun))
  // A configuration file may have an exemption of its own.
  const texts = new Map([...exemptions.texts].map(([file, text]) => [shownPath(file), text]))
  for (const [index, config] of configs.entries()) {
    const marked = texts.get(config.file)
    if (marked !== undefined)
      setups[index] = await SETUPS[config.linter](config.file, conversion, rules, marked)
  }
  for (const [file, text] of setups.flatMap(setup => [...setup.texts])) texts.set(file, text)
  const warnings = await warningsAboutUndoers()
  assertSafe([...texts.keys()])
  if (!isDryRun) writeAll(texts)

  if (exemptions.count > 0)
    changes.push(
      `${isDryRun ? 'Would carry' : 'Carried'} ${counted(exemptions.count, 'exemption')} over as @keep-order, in ${counted(exemptions.texts.size, 'file')}.`,
    )
  const byHand = setups.flatMap(setup => setup.byHand ?? [])
  say(
    conversion.sorters.length > 0 ? `Converted ${conversion.sorters.join(', ')}.` : '',
    costs.trimEnd(),
    changes.join(isDryRun ? '\n\n' : '\n'),
    listed('Notes:', [...conversion.notes, ...setups.flatMap(({ notes }) => notes)]),
    listed('Warnings:', warnings),
    ...byHand,
    isDryRun ? 'Nothing was written. Run it again without --dry-run.' : nextStep(linter, paths),
  )
  return byHand.length > 0 && !isDryRun ? 1 : 0
}

function assertHasSource(paths: string[]): void {
  const missing = paths.find(place => !fs.existsSync(place))
  if (missing !== undefined) throw new Error(`There is no file or folder ${asArgument(missing)}.`)
  const files = (paths.length > 0 ? paths : ['.']).flatMap(place =>
    isFile(place) ? place : projectFiles(place),
  )
  if (!files.some(file => isSourceFile(file) && !/(?:es|ox)lint\.config\.\w+$/.test(file)))
    throw new Error('No source files were found. Run the command in your project.')
}

function say(...paragraphs: string[]): void {
  console.log(paragraphs.filter(Boolean).join('\n\n'))
}

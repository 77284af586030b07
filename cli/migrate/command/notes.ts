// What the command says about the project as a whole.

import type { EslintSetup } from './eslint.ts'
import type { Entry } from './print/entries.ts'
import type { SurveyedFile } from './survey.ts'

import { name as PACKAGE } from '../../../package.json' with { type: 'json' }
import { asArgument, isSourceFile } from '../../files.ts'
import { searchExemptions } from '../../init/exemptions/search.ts'
import { flatConfigHint, isFlat } from './eslint.ts'
import { SPARE_PREFIX } from './plugins.ts'
import { hasConvertibleRules, notConverted, sortingOf, unconvertedIn } from './sorting-rules.ts'

const MANUAL = `node_modules/${PACKAGE}`
const SETUP = `"ESLint" in ${MANUAL}/docs/setup.md`

export function setupNotes(eslint: EslintSetup | undefined, prefix: string): string[] {
  if (!eslint) {
    return [
      `This project has no ESLint configuration. Make one as ${SETUP} shows, with this entry in place of the shipped config.`,
    ]
  }
  if (!isFlat(eslint.configFile))
    return [`This project has no flat config. ${flatConfigHint(eslint.configFile)}`]
  if (prefix !== SPARE_PREFIX) return []
  return [
    `Another plugin is registered as perfectionist, so this one is ${prefix}. Turn off its rules of the same names.`,
  ]
}

/** A formatter may sort files that ESLint is not set up to read. */
export async function uncheckedNotes(files: SurveyedFile[]): Promise<string[]> {
  for (const each of files) {
    if (
      each.isChecked ||
      !hasConvertibleRules(each) ||
      ((await each.eslint?.ignores(each.file)) ?? true)
    )
      continue
    return [
      `ESLint does not check ${each.file}, so it would no longer be sorted. Add \`files\` and a parser for it, as ${SETUP} shows.`,
    ]
  }
  return []
}

/** A note for each other way in which the source files of one ESLint configuration are sorted. */
export function otherSortingNotes(chosen: SurveyedFile, files: SurveyedFile[]): string[] {
  if (!isSourceFile(chosen.file)) return []
  const sources = files.filter(({ eslint, file }) => eslint === chosen.eslint && isSourceFile(file))
  return firstOfEach([chosen, ...sources], sortingOf)
    .slice(1)
    .map(other =>
      hasConvertibleRules(other)
        ? `${other.file} has other sorting rules. Run ${commandFor(other)} too, and limit each entry with \`files\`.`
        : `${other.file} has no sorting rule on. To keep it so, limit this entry with \`files\` or \`ignores\`.`,
    )
}

/** An entry does not reach the files of another ESLint configuration. */
export function otherConfigNotes(chosen: SurveyedFile, files: SurveyedFile[]): string[] {
  const others = files.filter(each => each.eslint !== chosen.eslint && hasConvertibleRules(each))
  return firstOfEach(others, ({ eslint }) => eslint).map(
    other =>
      `${other.file} is sorted too, and outside this ESLint configuration. Run ${commandFor(other)}.`,
  )
}

export function unconvertedNotes(files: SurveyedFile[]): string[] {
  const ids = unconvertedIn(files)
  const isPeers = (id: string): boolean => id.startsWith('perfectionist/')
  const notes = notConverted(
    ids.filter(id => !isPeers(id)),
    'ESLint',
  )
  if (ids.some(isPeers)) {
    notes.push(
      `The perfectionist/ rules are not converted, and need not be: import ${PACKAGE} in place of eslint-plugin-perfectionist. See ${MANUAL}/docs/migrating.md.`,
    )
  }
  return notes
}

export function exemptionNotes(files: string[], entries: Entry[]): string[] {
  const ids = entries.flatMap(({ rules }) => Object.keys(rules).filter(id => rules[id] === 'off'))
  const counts = searchExemptions(files, ids)
  const [first] = counts.keys()
  if (first === undefined) return []
  const count = [...counts.values()].reduce((sum, each) => sum + each)
  return [
    `Comments that exempt a list from the old tools: ${count}, as in ${first}. A fix would sort those lists. Run "init", which carries them over as @keep-order.`,
  ]
}

function commandFor({ file }: SurveyedFile): string {
  return `"migrate ${asArgument(file)}"`
}

function firstOfEach(
  files: SurveyedFile[],
  keyOf: (file: SurveyedFile) => unknown,
): SurveyedFile[] {
  const seen = new Set<unknown>()
  return files.filter(each => {
    const key = keyOf(each)
    return !seen.has(key) && seen.add(key)
  })
}

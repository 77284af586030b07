// Asks every tool about every file. In a monorepo, a sorter may be on for one package only.

import path from 'node:path'

import type { Configuration, EslintSetup } from './eslint.ts'

import { reasonOf } from '../../../utils/options/config-error.ts'
import { isSourceFile } from '../../files.ts'
import { eslintIn, withoutRules } from './eslint.ts'
import { findInBiome } from './other-tools/biome.ts'
import { findInOxfmt, findInOxlint } from './other-tools/oxc.ts'
import { findInPrettier } from './other-tools/prettier.ts'

/** Its `rules` have the sorters of the other tools too. */
export interface SurveyedFile extends Configuration {
  eslint: EslintSetup | undefined
  /** Whether ESLint checks it. */
  isChecked: boolean
}

interface Survey {
  /** Why configurations could not be read. The others are converted all the same. */
  failures: string[]
  /** Those that any tool is configured for. */
  files: SurveyedFile[]
  notes: string[]
}

const OTHER_TOOLS = [
  findInPrettier,
  ...[findInBiome, findInOxfmt, findInOxlint].map(
    find => (file: string) => find(path.dirname(file)),
  ),
]

export async function survey(paths: string[]): Promise<Survey> {
  const failures = new Set<string>()
  const notes = new Set<string>()
  const files: SurveyedFile[] = []
  const failed = (error: unknown): undefined => void failures.add(reasonOf(error))
  // A configuration that fails may be slow to do so, and would name each file in its error.
  const unreadable = new Set<EslintSetup>()

  for (const file of paths) {
    const eslint = await eslintIn(path.dirname(file)).catch(failed)
    const configuration =
      eslint && !unreadable.has(eslint)
        ? await eslint.configurationOf(file).catch((error: unknown) => {
            unreadable.add(eslint)
            return failed(error)
          })
        : undefined
    const tools = isSourceFile(file) ? OTHER_TOOLS : []
    const answers = await Promise.all(tools.map(find => find(file).catch(failed)))
    const others = answers.filter(each => !!each)
    if (!configuration && others.length === 0) continue
    for (const note of others.flatMap(each => each.notes)) notes.add(note)
    const own = configuration ?? withoutRules(file)
    const rules = [own, ...others].flatMap(each => Object.entries(each.rules))
    files.push({ ...own, eslint, isChecked: !!configuration, rules: Object.fromEntries(rules) })
  }
  return { failures: [...failures], files, notes: [...notes] }
}

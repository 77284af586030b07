// Picks the file whose configuration is converted.

import type { EslintSetup } from './eslint.ts'
import type { SurveyedFile } from './survey.ts'

import { isSourceFile } from '../../files.ts'
import { convertibleRulesOf, externalSortingOf, hasConvertibleRules } from './sorting-rules.ts'

/**
 * Source files first, and the configuration files of tools last among those.
 * One that ESLint does not check counts only for a sorter that no checked file has.
 */
export function candidatesIn(files: SurveyedFile[]): SurveyedFile[] {
  const isConfig = ({ file }: SurveyedFile): number => Number(/\.config\.|^\./.test(file))
  const sources = files
    .filter(({ file }) => isSourceFile(file))
    .sort((left, right) => isConfig(left) - isConfig(right))
  const checked = sources.filter(({ isChecked }) => isChecked)
  const seen = new Set(checked.map(externalSortingOf))
  return [
    ...checked,
    ...sources.filter(each => !seen.has(externalSortingOf(each))),
    ...files.filter(({ file }) => !isSourceFile(file)),
  ]
}

/**
 * The working directory's ESLint configuration goes before one further down, which may be a fixture.
 * A data file wins only if no source file is sorted.
 */
export function mostSorted(candidates: SurveyedFile[], top: EslintSetup | undefined): SurveyedFile {
  const score = (each: SurveyedFile): number => {
    const count = Object.keys(convertibleRulesOf(each)).length
    return isSourceFile(each.file) ? count : Math.min(count, 1)
  }
  const atTop = top ? candidates.filter(each => each.eslint === top) : []
  return (atTop.some(hasConvertibleRules) ? atTop : candidates).reduce((best, next) =>
    score(next) > score(best) ? next : best,
  )
}

// What the command says about the project as a whole.

import type { Configuration, EslintSetup } from './eslint.ts'

import { flatConfigHint } from './eslint.ts'
import { isOwnRule, PACKAGE, SPARE_PREFIX } from './plugins.ts'
import { hasConvertibleRules, notConverted, sortingOf, unknownSortersOf } from './sorting-rules.ts'

const MANUAL = `node_modules/${PACKAGE}`

export function setupNotes(eslint: EslintSetup | undefined, prefix: string): string[] {
  if (!eslint) {
    return [
      `This project has no ESLint configuration. Make one as "Install" in ${MANUAL}/readme.md shows, with this entry in place of the shipped config.`,
    ]
  }
  if (eslint.eslintrc)
    return [`This project has no flat config. ${flatConfigHint(eslint.eslintrc)}`]
  if (prefix !== SPARE_PREFIX) return []
  return [
    `Another plugin is registered as perfectionist, so this one is ${prefix}. Turn off its rules of the same names.`,
  ]
}

/** A note for each other way in which source files are sorted. */
export function otherSortingNotes(chosen: Configuration, sources: Configuration[]): string[] {
  const sortings = sources.map(sortingOf)
  return sources
    .filter((_, index) => sortings.indexOf(sortings[index]!) === index)
    .filter(other => sortingOf(other) !== sortingOf(chosen))
    .map(other =>
      hasConvertibleRules(other)
        ? `${other.file} has other sorting rules. Run "migrate ${other.file}" too, and limit each entry with \`files\`.`
        : `${other.file} has no sorting rule on. To keep it so, limit this entry with \`files\` or \`ignores\`.`,
    )
}

export function unknownSorterNotes(configurations: Configuration[]): string[] {
  const ids = configurations.flatMap(each =>
    unknownSortersOf(each).filter(id => !isOwnRule(each.plugins, id)),
  )
  const isPeers = (id: string): boolean => id.startsWith('perfectionist/')
  const notes = notConverted([...new Set(ids.filter(id => !isPeers(id)))], 'ESLint')
  if (ids.some(isPeers)) {
    notes.push(
      `The perfectionist/ rules are not converted, and need not be: import ${PACKAGE} in place of eslint-plugin-perfectionist. See ${MANUAL}/docs/migrating.md.`,
    )
  }
  return notes
}

import type { Configuration } from './configurations.ts'

import { convertRules } from '../convert.ts'
import { tools } from '../tools/index.ts'
import { configurationsOf } from './configurations.ts'
import { knownIdIn, ownPrefixIn } from './plugins.ts'
import { prettierPluginEntry } from './prettier.ts'
import { printComment, printEntry } from './print.ts'

const KNOWN_IDS = tools.flatMap(tool => tool.ids)

/** The text to paste. Without a file, it is for one that has the most sorting rules. */
export async function migrate(file: string | undefined): Promise<string> {
  const configurations = await configurationsOf(file)
  const chosen = configurations.reduce((best, next) =>
    sortingRulesOf(next).length > sortingRulesOf(best).length ? next : best,
  )
  const { plugins, rules, settings } = chosen
  const ownPrefix = ownPrefixIn(plugins)
  // ESLint refuses two plugins under one name.
  const prefix = ownPrefix ?? (plugins['perfectionist'] ? 'perfectionist-x' : 'perfectionist')
  const converted = convertRules(
    { ...rules, ...(await prettierPluginEntry(chosen.file)) },
    { knownIdOf: id => knownIdIn(plugins, id), prefix, settings },
  )
  if (Object.keys(converted.rules).length === 0) {
    return printComment(
      `Nothing to convert: no sorting tool that this command knows is on for ${chosen.file}.`,
    )
  }

  const notes = [...converted.notes]
  if (!ownPrefix && plugins['perfectionist']) {
    notes.push(
      `Another plugin is registered as perfectionist, so this one is ${prefix}. Turn off its rules of the same names. This plugin can replace eslint-plugin-perfectionist altogether: see docs/migrating.md.`,
    )
  }
  const other = configurations.find(
    each => JSON.stringify(sortingRulesOf(each)) !== JSON.stringify(sortingRulesOf(chosen)),
  )
  if (other) {
    notes.push(
      `${other.file} has other sorting rules. Limit this entry with \`files\`, and run the command for that file too.`,
    )
  }
  return printEntry({ file: chosen.file, notes, prefix, rules: converted.rules })
}

function sortingRulesOf({ plugins, rules }: Configuration): [string, unknown[]][] {
  return Object.entries(rules)
    .filter(([id, [severity]]) => severity !== 0 && KNOWN_IDS.includes(knownIdIn(plugins, id)))
    .sort(([left], [right]) => left.localeCompare(right, 'en-US'))
}

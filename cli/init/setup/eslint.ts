import path from 'node:path'

import type { Entry } from '../../migrate/command/print/entries.ts'
import type { Conversion } from '../conversion.ts'
import type { Setup } from './setup.ts'

import { RECOMMENDED_SETTINGS } from '../../../recommended.ts'
import { installedName, PREFIX } from '../../migrate/command/plugins.ts'
import { printObjects, variableFor } from '../../migrate/command/print/entries.ts'
import { printKey, printString } from '../../migrate/command/print/text.ts'
import { withoutDefaults } from '../../migrate/defaults.ts'
import { ruleNameOf } from '../../rule-ids.ts'
import { inStyleOf } from '../../write-file.ts'
import { FlatConfig, importLine } from './flat-config.ts'
import { newFlatConfig } from './new-flat-config.ts'
import { readIfThere, rulesUnder, withRulesFile } from './setup.ts'

export async function eslintSetup(
  configFile: string,
  conversion: Conversion,
  learned: Record<string, object[]>,
  before = readIfThere(configFile),
): Promise<Setup> {
  const { notes, text } = before === undefined ? await newFlatConfig() : { notes: [], text: before }
  const config = await FlatConfig.parse(configFile, text)
  // With the same ending, it is the same kind of module.
  const name = `perfectionist.config${path.extname(configFile)}`
  const rulesText = printRulesFile(entriesOf(conversion, learned), conversion.prefix, {
    isCommonJs: config.isCommonJs,
    isTypeScript: name.endsWith('ts'),
  })
  const texts = withRulesFile(path.join(configFile, '..', name), inStyleOf(text, rulesText))
  const specifier = `./${name.replace(/ts$/, 'js')}`
  const edited = config.loading(specifier)
  if (edited !== undefined) return { notes, texts: texts.set(configFile, inStyleOf(text, edited)) }
  const byHand = `${configFile} could not be edited safely. Add these lines, the second as the last entry of its array:
  ${importLine('sorting', specifier, config.isCommonJs)}
  ...sorting,`
  return { byHand, notes, texts }
}

function entriesOf(conversion: Conversion, learned: Record<string, object[]>): Entry[] {
  const { dataEntries, prefix, rules } = conversion
  const final = prefix === PREFIX ? despiteSettings : (same: Entry['rules']) => same
  return [
    { notes: [], rules: rulesUnder(prefix, final(rules), learned) },
    ...dataEntries.map(entry => ({ ...entry, rules: final(entry.rules) })),
  ].filter(entry => Object.keys(entry.rules).length > 0)
}

/** A converted rule sorts as the old tool did, whatever the `settings` of `recommended` say. */
function despiteSettings(rules: Entry['rules']): Entry['rules'] {
  return Object.fromEntries(
    Object.entries(rules).map(([id, rule]): [string, typeof rule] => {
      if (rule === 'off') return [id, rule]
      const [severity, ...options] = rule
      return [id, [severity, ...withoutDefaults(ruleNameOf(id), options, RECOMMENDED_SETTINGS)]]
    }),
  )
}

function printRulesFile(
  entries: Entry[],
  prefix: string,
  { isCommonJs, isTypeScript }: { isCommonJs: boolean; isTypeScript: boolean },
): string {
  const variable = variableFor(prefix)
  const items = [printRecommended(prefix), ...printObjects(entries, prefix)]
  const type = "import('eslint').Linter.Config[]"
  return [
    '// How this project is sorted: as `recommended` does, unless an entry after it says otherwise.',
    importLine(variable, installedName(), isCommonJs),
    '',
    ...(isTypeScript ? [] : [`/** @type {${type}} */`]),
    `${isCommonJs ? 'module.exports =' : 'export default'} [`,
    ...items.map(item => `${item.replaceAll(/^/gm, '  ')},`),
    isTypeScript ? `] satisfies ${type}\n` : ']\n',
  ].join('\n')
}

function printRecommended(prefix: string): string {
  const variable = variableFor(prefix)
  if (prefix === PREFIX) return `${variable}.configs.recommended`
  return `// Another plugin is registered as ${PREFIX}, so the rules get another prefix.
{
  plugins: { ${printKey(prefix)}: ${variable} },
  rules: Object.fromEntries(
    Object.entries(${variable}.configs.recommended.rules).map(([id, rule]) => [
      id.replace('${PREFIX}', ${printString(prefix)}),
      rule,
    ]),
  ),
}`
}

// The output is one or more expressions, so that it can be pasted into a config's array as it is.

import type { ConvertResult } from '../../index.ts'
import type { Printing } from './values.ts'

import { installedName, PREFIX } from '../plugins.ts'
import { sharedValuesIn, SPREAD, withSharedComparisons } from './shared-values.ts'
import { printComment, printKey, printString } from './text.ts'
import { commentAbove, fillLines, printInFull, printValue } from './values.ts'

export interface Entry extends ConvertResult {
  files?: string[]
  ignores?: string[]
}

interface Project {
  configFile?: string | undefined
  file: string
  notes: string[]
  prefix: string
}

const SEVERITY_WORDS: Record<string, string> = { 1: 'warn', 2: 'error' }

export function printEntries(entries: Entry[], project: Project): string {
  const { configFile = 'your flat config', file, notes, prefix } = project
  const source = entries[0]!.files ? '' : `Converted for ${file}. `
  return [
    printComment(`${source}Paste this at the end of the array in ${configFile}. It needs:`),
    `//   import ${variableFor(prefix)} from '${installedName()}'`,
    ...[...new Set([...entries.flatMap(entry => entry.notes), ...notes])].map(printNote),
    printObjects(entries, prefix).join(',\n'),
  ].join('\n')
}

export function printNotes(sentence: string, notes: string[]): string {
  return [printComment(sentence), ...notes.map(printNote)].join('\n')
}

/** An expression for each entry. They need the plugin in the variable `variableFor(prefix)`. */
export function printObjects(entries: Entry[], prefix: string): string[] {
  const variable = variableFor(prefix)
  const plugin = variable === prefix ? variable : `${printKey(prefix)}: ${variable}`
  const explained = new Set<string>()
  return entries.map(entry => printEntry(entry, plugin, explained))
}

export function variableFor(prefix: string): string {
  return prefix === PREFIX ? prefix : 'perfectionistX'
}

function printNote(note: string): string {
  return printComment(`- ${note}`, '  ')
}

function printEntry(given: Entry, plugin: string, explained: Set<string>): string {
  const entry = { ...given, rules: withSharedComparisons(given.rules) }
  const printing = { explained, shared: sharedValuesIn(entry.rules) }
  if (printing.shared.size === 0) return printObject(entry, plugin, '', printing)
  const constants = [...printing.shared.values()].map(({ name, key, value }) => {
    const options = key === SPREAD ? Object.entries(value as object) : [[key, value] as const]
    const comments = options.map(([option, item]) => commentAbove(option, item, '  ', printing))
    return comments.join('') + printInFull(`const ${name} = `, value, '  ', printing)
  })
  const body = [...constants, `return ${printObject(entry, plugin, '  ', printing)}`]
  return `(() => {\n${body.map(line => `  ${line}\n`).join('')}})()`
}

function printObject(entry: Entry, plugin: string, indent: string, printing: Printing): string {
  const inner = `${indent}  `
  const scope = (['files', 'ignores'] as const)
    .filter(key => entry[key]?.length)
    .map(key => `${printInFull(`${key}: `, entry[key], inner, printing)},`)
  const print = (isOff: boolean): string[] =>
    Object.entries(entry.rules)
      .filter(([, rule]) => (rule === 'off') === isOff)
      .map(([id, rule]) => printRule(id, rule, `${inner}  `, printing))
  const rules = [print(true), ...print(false).map(rule => [rule])]
    .map(parts => fillLines(parts, `${inner}  `))
    .join('')
  const lines = [...scope, `plugins: { ${plugin} },`, `rules: {\n${rules}${inner}},`]
  return `{\n${lines.map(line => `${inner}${line}\n`).join('')}${indent}}`
}

/** The options start on the line of the rule, and each object where the last one ends. */
function printRule(
  id: string,
  rule: Entry['rules'][string],
  indent: string,
  printing: Printing,
): string {
  const [severity, ...options] = rule === 'off' ? [rule] : rule
  const word = printString(SEVERITY_WORDS[severity] ?? String(severity))
  if (options.length === 0) return `${printKey(id)}: ${word}`
  const text = options.reduce(
    (before, next) => {
      const lineStart = before.lastIndexOf('\n') + 1
      const head = `${before.slice(lineStart)}, `
      return before.slice(0, lineStart) + printValue(head, next, indent, printing)
    },
    `${printKey(id)}: [${word}`,
  )
  return `${text}]`
}

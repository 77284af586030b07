// Text from a configuration leaves here only inside a string literal or a line comment.

import type { ConvertResult } from '../index.ts'

import { isRecord } from '../../../utils/options/validate.ts'
import { PACKAGE } from './plugins.ts'

interface Entry extends ConvertResult {
  file: string
  prefix: string
}

const WIDTH = 100
const SEVERITY_WORDS: Record<string, string> = { 1: 'warn', 2: 'error' }
/** What would end a line, or is not seen in a terminal. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu
const COMMENT_LINE = new RegExp(String.raw`\S.{0,${WIDTH - 4}}(?= |$)|\S+`, 'g')

export function printEntry({ file, notes, prefix, rules }: Entry): string {
  const entries = Object.entries(rules).map(([id, entry]): [string, unknown] => {
    if (entry === 'off') return [id, entry]
    const [severity, ...options] = entry
    const word = SEVERITY_WORDS[severity] ?? severity
    return [id, options.length > 0 ? [word, ...options] : word]
  })
  const variable = prefix === 'perfectionist' ? prefix : 'perfectionistX'
  const plugin = variable === prefix ? variable : `${printKey(prefix)}: ${variable}`
  return [
    printComment(`Converted from the configuration of ${file}.`),
    '// Paste this entry at the end of your flat config, and this line at the top of its file:',
    `//   import ${variable} from '${PACKAGE}'`,
    ...notes.flatMap(note => ['//', printComment(note)]),
    '{',
    `  plugins: { ${plugin} },`,
    `  rules: ${printValue(Object.fromEntries(entries), '  ', WIDTH)},`,
    '}',
  ].join('\n')
}

export function printComment(text: string): string {
  // The output may be pasted into a block comment, too.
  const lines = escapeUnprintable(text).replaceAll('*/', '*\\/').match(COMMENT_LINE) ?? []
  return lines.map(line => `// ${line}`).join('\n')
}

/** On one line, if that fits after `column` characters. */
function printValue(value: unknown, indent: string, column: number): string {
  if (typeof value === 'string') return printString(value)
  if (!Array.isArray(value) && !isRecord(value)) return JSON.stringify(value)
  const inner = `${indent}  `
  const parts = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const label = Array.isArray(value) ? '' : `${printKey(key)}: `
      return label + printValue(item, inner, inner.length + label.length)
    })
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const padding = Array.isArray(value) || parts.length === 0 ? '' : ' '
  const line = `${open}${padding}${parts.join(', ')}${padding}${close}`
  if (column + line.length < WIDTH && !line.includes('\n')) return line
  return `${open}\n${parts.map(part => `${inner}${part},\n`).join('')}${indent}${close}`
}

function printKey(key: string): string {
  return /^[A-Za-z]\w*$/.test(key) ? key : printString(key)
}

function printString(text: string): string {
  return `'${escapeUnprintable(text.replace(/['\\]/g, String.raw`\$&`))}'`
}

function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, each => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

import type { SharedValue } from './shared-values.ts'

import { isRecord } from '../../../../utils/options/validate.ts'
import { commentOn } from './option-comments.ts'
import { SPREAD } from './shared-values.ts'
import { printKey, printString, WIDTH } from './text.ts'

export interface Printing {
  /** The options that have their comment already. */
  explained: Set<string>
  shared: Map<string, SharedValue>
}

/** The keys that say what their object is about. */
const LEADING = new Set(['group', 'groupName', 'pattern', 'useConfigurationIf'])

/** `head` and then the value or its name, on one line if that fits. */
export function printValue(
  head: string,
  value: unknown,
  indent: string,
  printing: Printing,
): string {
  const name = printing.shared.get(JSON.stringify(value))?.name
  if (name) return head === `${name}: ` ? name : head + name
  return printInFull(head, value, indent, printing)
}

export function printInFull(
  head: string,
  value: unknown,
  indent: string,
  printing: Printing,
): string {
  if (typeof value === 'string') return head + printString(value)
  if (!Array.isArray(value) && !isRecord(value)) return head + JSON.stringify(value)
  const inner = `${indent}  `
  const parts = Array.isArray(value)
    ? value.map(item => printValue('', item, inner, printing))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .sort(([left], [right]) => Number(LEADING.has(right)) - Number(LEADING.has(left)))
        .map(
          ([key, item]) =>
            commentAbove(key, item, inner, printing) +
            printValue(key === SPREAD ? key : `${printKey(key)}: `, item, inner, printing),
        )
  const [open, close] = Array.isArray(value) ? '[]' : '{}'
  const padding = Array.isArray(value) || parts.length === 0 ? '' : ' '
  const line = `${head}${open}${padding}${parts.join(', ')}${padding}${close}`
  if (fits(indent + line)) return line
  return `${head}${open}\n${fillLines(parts, inner)}${indent}${close}`
}

/** An option is explained once, where it first stands. */
export function commentAbove(
  key: string,
  value: unknown,
  indent: string,
  { explained }: Printing,
): string {
  const comment = !explained.has(key) && commentOn(key, value)
  if (!comment) return ''
  explained.add(key)
  return `// ${comment}\n${indent}`
}

function fits(line: string): boolean {
  return line.length < WIDTH && !line.includes('\n')
}

/** Short parts share a line. */
export function fillLines(parts: string[], indent: string): string {
  const lines: string[] = []
  for (const part of parts) {
    const joined = `${lines.at(-1)} ${part},`
    if (lines.length > 0 && fits(joined)) lines[lines.length - 1] = joined
    else lines.push(`${indent}${part},`)
  }
  return lines.map(line => `${line}\n`).join('')
}

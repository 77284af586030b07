// Reads the linted Vue, Svelte or Astro file again, with its template.

import { channel } from 'node:diagnostics_channel'

import type { Draft } from '../base/channels.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Failure } from './parse/script.ts'

import { attempt } from '../base/attempt.ts'
import { DRAFTS_CHANNEL } from '../base/channels.ts'
import { readText } from '../base/files.ts'
import { perKey } from '../source/source.ts'
import { walk } from '../source/walk.ts'
import { parseComponent, readComponent, translationOf } from './parse/component.ts'

/** What the parser of each framework adds to its services. */
const SIGNS_OF_PARSER = ['defineTemplateBodyVisitor', 'isAstro', 'isSvelte']
const COLLECTION = /^(?:NewExpression|ObjectExpression|TSEnumDeclaration)$/

export function isComponentFile(filename: string): boolean {
  return /\.(?:astro|svelte|vue)$/.test(filename)
}

/** With any other parser, and under oxlint, a rule sees one script alone. */
function isWholeFile({ code }: Source): boolean {
  return SIGNS_OF_PARSER.some(sign => sign in (code.parserServices ?? {}))
}

function withPlainLineBreaks(text: string): string {
  return text.replaceAll('\r\n', '\n')
}

/** `adopt` fixes a file in memory before it saves it. */
function savedTextOf(file: string): string {
  const draft: Draft = {}
  channel(DRAFTS_CHANNEL).publish(draft)
  return draft.text ?? attempt(() => readText(file)) ?? ''
}

/** The text on disk, with the linted script in its place. `shift` is where that puts its offset 0. */
function textAround(
  script: string,
  file: string,
): 'unreadable' | 'unsaved' | { shift: number; text: string } {
  const saved = savedTextOf(file)
  const scripts = readComponent(saved, file)?.scripts
  if (!scripts) return 'unreadable'
  const code = script.trim()
  for (const { end, start } of scripts) {
    const savedCode = saved.slice(start, end).trim()
    if (withPlainLineBreaks(savedCode) !== withPlainLineBreaks(code)) continue
    const at = saved.indexOf(savedCode, start)
    return {
      shift: at - script.indexOf(code),
      text: saved.slice(0, at) + code + saved.slice(at + savedCode.length),
    }
  }
  return 'unsaved'
}

/** `collections` are by the offset of their last character in the linted text. */
const wholeOf = perKey(
  (
    file: string,
    linted,
  ): 'unsaved' | Failure | { collections: Map<number, Node>; source: Source } => {
    const whole = isWholeFile(linted)
      ? { shift: 0, text: linted.text }
      : textAround(linted.text, file)
    if (typeof whole === 'string') return whole
    const source = parseComponent(whole.text, file)
    if (typeof source === 'string') return source
    const translation = translationOf(source)!
    const collections = new Map<number, Node>()
    walk(source.code.ast, source, node => {
      const last = COLLECTION.test(node.type) ? translation.originOf(node.range[1] - 1) : undefined
      if (last !== undefined) collections.set(last - whole.shift, node)
    })
    return { collections, source }
  },
)

/** The same object literal, enum or `new`, in the translation of the whole file. */
export function findInComponent(
  node: Node,
  linted: Source,
  file: string,
): 'unsaved' | Failure | { node: Node; source: Source } {
  const whole = wholeOf(file, linted)
  if (typeof whole === 'string') return whole
  const found = whole.collections.get(node.range[1] - 1)
  return found ? { node: found, source: whole.source } : 'unreadable'
}

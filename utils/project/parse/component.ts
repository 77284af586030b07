// Makes one program of a Vue, Svelte or Astro file: its scripts, and then its template as a function.

import path from 'node:path'

import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Code, Stretch } from './code.ts'
import type { Markup } from './markup.ts'
import type { Failure, Script } from './script.ts'

import { bisect } from '../../base/collections.ts'
import { AstroMarkup } from './astro.ts'
import { js, MADE_UP } from './code.ts'
import { parseScripts, withScopes } from './script.ts'
import { SvelteMarkup } from './svelte.ts'
import { VueMarkup } from './vue.ts'

/** What is known of a source that was made from a component file. */
export interface Translation {
  /** The offset in the file of a character, unless that is made up. */
  originOf(offset: number): number | undefined
  /** Whether the variables of the scripts are in scope in the template. */
  seesScripts: boolean
  /** The function that holds the template. */
  template: Node
}

/** A stretch of the file, and the offset at which the translation has it. */
interface Copy extends Stretch {
  offset: number
}

const translations = new WeakMap<Source, Translation>()

export function translationOf(source: Source): Translation | undefined {
  return translations.get(source)
}

function markupOf(text: string, file: string): Markup {
  const { name, ext } = path.parse(file)
  if (ext === '.vue') return new VueMarkup(text, name)
  return ext === '.svelte' ? new SvelteMarkup(text) : new AstroMarkup(text)
}

/** Gives nothing if the markup is broken, or in a language that is not known. */
export function readComponent(
  text: string,
  file: string,
): undefined | { pieces: (Stretch | string)[]; scripts: Script[]; seesScripts: boolean } {
  try {
    const markup = markupOf(text, file)
    const template: Code = js`async function ${MADE_UP.template}() {${markup.translate()}}`
    const pieces = (template as unknown[]).flat(Infinity) as (Stretch | string)[]
    if (pieces.includes(MADE_UP.self))
      pieces.unshift(`import ${MADE_UP.self} from ${JSON.stringify(`./${path.basename(file)}`)};`)
    return { pieces, scripts: markup.scripts, seesScripts: markup.seesScripts }
  } catch {
    return undefined
  }
}

export function parseComponent(original: string, file: string): Failure | Source {
  const component = readComponent(original, file)
  if (!component) return 'unreadable'

  let text = ''
  const copies: Copy[] = []
  function add(pieces: (Stretch | string)[]): Stretch {
    const start = text.length
    for (const piece of pieces) {
      if (typeof piece !== 'string') copies.push({ ...piece, offset: text.length })
      text += typeof piece === 'string' ? piece : original.slice(piece.start, piece.end)
    }
    return { end: text.length, start }
  }
  // They are parsed apart, as the template needs JSX, which a script in TypeScript may not allow.
  const scripts = component.scripts.map(script => ({ ...script, ...add([script, '\n']) }))
  scripts.push({ dialect: 'tsx', ...add(component.pieces) })

  const indexAfter = (offset: number): number => bisect(copies, copy => copy.offset > offset)
  function originOf(offset: number): number | undefined {
    const copy = copies[indexAfter(offset) - 1]
    const origin = copy && copy.start + offset - copy.offset
    return copy && origin! < copy.end ? origin : undefined
  }
  // What is made up stands on the line of the next expression, which it is there for.
  const offsetOf = (offset: number): number =>
    originOf(offset) ?? (copies[indexAfter(offset)] ?? copies.at(-1))?.start ?? 0

  const source = withScopes(parseScripts(text, scripts, file, { offsetOf, text: original }))
  if (typeof source === 'object')
    translations.set(source, {
      originOf,
      seesScripts: component.seesScripts,
      template: source.code.ast.body.at(-1)!,
    })
  return source
}

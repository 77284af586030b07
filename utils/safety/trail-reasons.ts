// Says why the trails of a collection keep its order.

import type { Trails } from '../analysis/uses/across-files.ts'
import type { Loss, Trail } from '../analysis/uses/trail.ts'
import type { Reason } from '../list/reasons.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { importBehind } from '../analysis/modules/imports.ts'
import { baseOf } from '../analysis/values/places.ts'
import { shown } from '../list/report/messages.ts'
import { textOf } from '../source/source.ts'
import { reasonForDoubt } from './doubt.ts'

export function reasonToKeep({ all, reader }: Trails, linted: Source): Reason | undefined {
  /** As in `src/menu.tsx:14`, unless the trail is in the linted file. */
  const placeOf = ({ source }: Trail, node: Node = source.code.ast): string | undefined =>
    reader && reader.fileOf(source) !== reader.fileOf(linted)
      ? reader.placeOf(node, source)
      : undefined

  const observer = all.find(({ observed }) => observed)
  if (observer) {
    const code = observer.observed === 'text' ? 'observed-as-text' : 'observed'
    const place = placeOf(observer, observer.current)
    return place ? { code: `${code}-elsewhere`, detail: place } : { code }
  }
  const loser = all.find(({ lost }) => lost)
  if (loser?.lost) {
    const place = placeOf(loser, loser.lost.node)
    return {
      code: 'out-of-sight',
      detail: `${place ? `at ${place} ` : ''}${wordsFor(loser.lost, loser.source)}`,
    }
  }
  if (all.some(({ isOver }) => isOver)) return { code: 'budget' }
  return reader?.doubt && reasonForDoubt(reader.doubt)
}

function wordsFor({ how, node }: Loss, source: Source): string {
  switch (how) {
    case 'call':
      return `it is passed to ${describe(node, source)}`
    case 'published':
      return 'the entry of a published package gives it out'
    case 'result':
      return 'a method or an exported function returns it'
    case 'store':
      return `it is stored in ${describe(node, source)}`
    case 'unused-export':
      return 'it is exported, and no file of the project imports it'
    case 'use':
      return `it is used on line ${source.code.getLocFromIndex(node.range[0]).line} in a way that is not followed`
  }
}

function describe(node: Node, source: Source): string {
  const origin = importBehind(baseOf(node).base, source)
  const name = `"${shown(textOf(node, source))}"`
  return origin ? `${name} from "${origin.specifier}"` : name
}

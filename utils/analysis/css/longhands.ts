// Which CSS properties a key sets.

import { lazy } from '../../base/memoize.ts'
import { SHORTHANDS } from './shorthands.ts'

const VENDOR_PREFIX = /^-?(?:webkit|moz|ms)-/

/** MUI, Chakra and their like have `pt` for `paddingTop`, and `py` or `paddingY` for two sides. */
const SIDES = {
  b: ['bottom'],
  l: ['left'],
  r: ['right'],
  t: ['top'],
  x: ['left', 'right'],
  y: ['top', 'bottom'],
}

/** Turns `flexGrow` and `WebkitFlexGrow` into `flex-grow`. */
function spellingOf(name: string): string {
  if (!/[A-Z-]/.test(name)) return name
  return name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`).replace(VENDOR_PREFIX, '')
}

const longhandsByName = lazy(() => {
  const parts = new Map<string, string[]>()
  for (const row of SHORTHANDS.split('\n')) {
    const [name = '', ...rest] = row.split(' ')
    parts.set(
      name,
      rest.map(part => part.replace('~', name)),
    )
  }
  for (const name of ['margin', 'padding']) {
    parts.set(name[0]!, [name])
    for (const [letter, sides] of Object.entries(SIDES)) {
      const longhands = sides.map(side => `${name}-${side}`)
      parts.set(name[0]! + letter, longhands)
      if (sides.length > 1) parts.set(`${name}-${letter}`, longhands)
    }
  }
  const expand = (name: string): string[] => parts.get(name)?.flatMap(expand) ?? [name]
  return new Map([...parts].flat(2).map(name => [name, [...new Set(expand(name))]]))
})

/**
 * The longhands that a key sets, in kebab case, or nothing if no other property sets one of them.
 *
 * A logical property gives the physical one that it is in horizontal text. Left and right are
 * named for each direction of writing, as in `margin-left:rtl`. So `marginInlineStart` has one in
 * common with `marginLeft` and with `marginRight`, but none with `marginInlineEnd`.
 */
export function longhandsOf(name: string): readonly string[] | undefined {
  return name.includes(':') ? undefined : longhandsByName().get(spellingOf(name))
}

import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

export function isComponentFile(filename: string): boolean {
  return /\.(?:astro|svelte|vue)$/.test(filename)
}

export function findInComponent(
  node: Node,
  linted: Source,
  _file: string,
): 'no-parser' | 'unreadable' | 'unsaved' | { node: Node; source: Source } {
  return { node, source: linted }
}

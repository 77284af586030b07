import path from 'node:path'

import type { Doubt, Project } from '../../project/model.ts'
import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

/** Why it matters when a module loads: a line of it, or a doubt. */
export type Finding = (Doubt & { file: string }) | { file: string; line: number }

/** The nodes of other files have no `loc`. */
export function lineOf({ range }: Node, { code }: Source): number {
  return code.getLocFromIndex(range[0]).line
}

/** As a message names a file. */
export function shownPathOf(file: string, { root }: Project): string {
  return path.relative(root, file).replaceAll(path.sep, '/')
}

import { expect, it } from 'vitest'

import { CLEAN } from '../support/table.ts'
import { convertTool, refusalTable, toolTable } from '../support/tool-table.ts'

/** Tables for a tool that sorts statements. Its options are one object, or `undefined` for none. */
export function forTool(id) {
  const convertWith = options => convertTool(id, options)
  return {
    convertWith,
    /** Rows of `[words of a note, options that get it, options that do not]`. */
    notes: rows =>
      it.each(rows)('notes "%s"', (words, options, otherOptions) => {
        expect(convertWith(options).notes.join('\n')).toContain(words)
        if (otherOptions) expect(convertWith(otherOptions).notes.join('\n')).not.toContain(words)
      }),
    /** Rows of `[option that the error names, options]`. */
    refusals: rows =>
      refusalTable(
        id,
        rows.map(([name, options]) => [options, name]),
      ),
    /** Rows of `[title, options, lines, output lines]`. Without output, nothing may be reported. */
    table: rows =>
      toolTable(
        id,
        rows.map(([title, options, lines, output]) => [
          title,
          options,
          lines.join('\n'),
          output?.join('\n') ?? CLEAN,
        ]),
      ),
  }
}

/** A row whose statements come back in this order, with these blank lines, from the reverse. */
export function sorts(title, options, lines) {
  return [title, options, lines.filter(Boolean).toReversed(), lines]
}

/** An import for each path, of a name of its own. An empty path is a blank line. */
export function importsOf(...paths) {
  return paths.map((path, index) => path && `import m${index} from '${path}'`)
}

export function exportsOf(...paths) {
  return paths.map(path => `export * from '${path}'`)
}

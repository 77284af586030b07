// Short ways to write imports and exports in a table.

import { toolTable } from '../../support/tool-table.ts'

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

/** Expands `a | type b | | require c` into lines. An item with a quote or `=` is code already. */
function codeOf(short) {
  const lines = short.split('|').map(item => {
    const text = item.trim()
    if (text === '' || /['=]/.test(text)) return text
    const [path, form] = text.split(' ').reverse()
    if (form === 'require') return `const ${path.replace(/\W/g, '_')} = require('${path}')`
    if (form === 'long') return `import {\n  x,\n} from '${path}'`
    return `import ${form ? `${form} ` : ''}x from '${path}'`
  })
  return `${lines.join('\n')}\n`
}

/** A `toolTable` whose code is written for `codeOf`. */
export function importTable(id, rows) {
  toolTable(
    id,
    rows.map(([title, options, code, output, settings]) => [
      title,
      options,
      codeOf(code),
      output && codeOf(output),
      settings,
    ]),
  )
}

import { expect, it } from 'vitest'

import { convert } from '../../migrate/index.ts'
import { fix, lint } from '../support/lint.ts'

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

/** Runs rows of `[title, options, code, output, settings]`. Without `output`, nothing is reported. */
export function importTable(id, rows) {
  for (const [title, options, code, output, settings] of rows) {
    it(title, () => {
      const entries = Object.entries(convert({ [id]: ['error', options] }, { settings }).rules)
        .filter(([, entry]) => entry !== 'off')
        .map(([name, entry]) => [name.replace('perfectionist/', ''), entry.slice(1)])
      const setup = { rules: Object.fromEntries(entries) }
      if (!output) return expect(lint(codeOf(code), setup)).toEqual([])
      expect(fix(codeOf(code), setup)).toMatchObject({ left: [], output: codeOf(output) })
    })
  }
}

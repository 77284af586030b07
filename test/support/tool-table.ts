import { expect, it } from 'vitest'

import { convert } from '../../migrate/index.ts'
import { fix, lint } from './lint.ts'
import { CLEAN } from './table.ts'

export const convertTool = (id, options = []) => convert({ [id]: ['error', ...[options].flat()] })

/** Runs rows of `[title, the tool's options, code, output]` through the converted rules. */
export function toolTable(id, rows) {
  it.each(rows)('%s', (_, options, code, output) => {
    const entries = Object.entries(convertTool(id, options).rules)
      .filter(([, entry]) => entry !== 'off')
      .map(([name, entry]) => [name.replace('perfectionist/', ''), entry.slice(1)])
    const setup = { rules: Object.fromEntries(entries) }
    if (output !== CLEAN) expect(fix(code, setup)).toMatchObject({ left: [], output })
    expect(lint(output === CLEAN ? code : output, setup)).toEqual([])
  })
}

/** Runs rows of `[the tool's options, the option that the error names]`. */
export function refusalTable(id, rows) {
  it.each(rows)('refuses %j', (options, name) =>
    expect(() => convertTool(id, options)).toThrow(name),
  )
}

// Tables for another sorting tool. Its options are a list, one object, or `undefined` for none.

import fc from 'fast-check'
import { expect, it } from 'vitest'

import { convert } from '../../cli/migrate/index.ts'
import { convertedRules } from './cases.ts'
import { fix, lint } from './lint.ts'
import { CLEAN } from './table.ts'

const entryFor = (id, options = []) => ({ [id]: ['error', ...[options].flat()] })
const textOf = lines => [lines].flat().join('\n')

export const convertTool = (id, options, settings) => convert(entryFor(id, options), { settings })

/**
 * Runs rows of `[title, options, code, output, settings]` through the converted rules. Code is a
 * text or its lines. Without `output`, or with `CLEAN`, nothing may be reported.
 */
export function toolTable(id, rows, filename) {
  for (const [title, options, code, output = CLEAN, settings] of rows) {
    it(title, () => {
      const setup = { filename, rules: convertedRules(entryFor(id, options), settings) }
      if (output === CLEAN) expect(lint(textOf(code), setup)).toEqual([])
      else expect(fix(textOf(code), setup)).toMatchObject({ left: [], output: textOf(output) })
    })
  }
}

/** Runs rows of `[words of a note, options that get it, options that do not]`. */
export function noteTable(id, rows) {
  const notesFor = options => convertTool(id, options).notes.join('\n')
  it.each(rows)('notes "%s"', (words, options, otherOptions) => {
    expect(notesFor(options)).toContain(words)
    if (otherOptions) expect(notesFor(otherOptions)).not.toContain(words)
  })
}

/** Runs rows of `[options, what the error says, settings]`. */
export function refusalTable(id, rows) {
  it.each(rows)('refuses %j, naming %s', (options, words, settings) =>
    expect(() => convertTool(id, options, settings)).toThrow(words),
  )
}

/** The code as the converted rules fix it. They have to change it, and leave no report. */
export function fixWith(id, options, code) {
  const { left, output } = fix(code, { rules: convertedRules(entryFor(id, options)) })
  expect(left).toEqual([])
  expect(output).not.toBe(code)
  return output
}

export const shuffles = items =>
  fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { numRuns: 5, seed: 1 })

import { expect, it } from 'vitest'

import { fix, lint } from './lint.ts'

/**
 * Runs rows of `[title, code, output, more]` through one rule, as `eslint --fix` would.
 *
 * - With `output` set to `CLEAN`, nothing may be reported.
 * - `more` is a setup without `rules`, and may have `options` (one object or a list) and
 *   `reports`: the `line:messageId` of each report on `code`.
 */
export function table(rule, rows, shared = {}) {
  for (const [title, code, output, more] of rows) {
    it(title, () => {
      const { options = [], reports, ...rest } = { ...shared, ...more }
      const setup = { rules: { [rule]: [options].flat() }, ...rest }
      const found = lint(code, setup).map(
        ({ line, message, messageId }) => `${line}:${messageId ?? message}`,
      )
      if (output === CLEAN) return expect(found).toEqual([])
      if (reports) expect(found).toEqual(reports)
      expect(found).not.toEqual([])
      expect(fix(code, setup)).toMatchObject({ left: [], output })
    })
  }
}

export const CLEAN = Symbol('clean')

/** Runs rows of `[title, options, words, more]`: linting throws an error that holds each word. */
export function errorTable(rule, code, rows) {
  for (const [title, options, words, more] of rows) {
    it(title, () => {
      const run = () => lint(code, { rules: { [rule]: [options].flat() }, ...more })
      for (const word of [rule, ...words]) expect(run).toThrow(word)
    })
  }
}

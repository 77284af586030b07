import { describe } from 'vitest'

import { CLEAN, table } from './table.ts'

export const STRICT = { settings: { safety: 'strict' } }

/** Rows of `[title, code, more]`, whose code is out of order and has to stay so. */
export function keeps(rule, rows, shared) {
  table(
    rule,
    rows.map(([title, code, more]) => [`keeps: ${title}`, code, CLEAN, more]),
    shared,
  )
}

/** Rows of `[title, code, more]`. The fix swaps the two parts of the code that are in `«»`. */
export function swaps(rule, rows, shared) {
  const PARTS = /«(.*)»(.*)«(.*)»/s
  table(
    rule,
    rows.map(([title, code, more]) => [
      `sorts: ${title}`,
      code.replace(PARTS, '$1$2$3'),
      code.replace(PARTS, '$3$2$1'),
      more,
    ]),
    shared,
  )
}

/** Rows of `[title, preamble, first, second]`, as the values of `{ b, a }`, under both parsers. */
export function valuePairs({ kept, sorted }, shared) {
  for (const parser of [undefined, 'espree']) {
    describe(parser ?? 'typescript', () => {
      const setup = { ...shared, filename: parser ? 'case.js' : 'case.ts', parser }
      const rowsOf = (rows, open, close) =>
        rows.map(([title, preamble, first, second = first]) => [
          title,
          `${preamble}\nconst made = { ${open}b: ${first}${close}, ${open}a: ${second}${close} }`,
        ])
      keeps('sort-objects', rowsOf(kept, '', ''), setup)
      swaps('sort-objects', rowsOf(sorted, '«', '»'), setup)
    })
  }
}

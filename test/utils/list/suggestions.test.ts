import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import { describe, expect, it } from 'vitest'

import plugin from '../../../index.ts'
import { CHECKED_TEXTS_CHANNEL } from '../../../utils/base/channels.ts'
import { keptDuring } from '../../support/channels.ts'
import { lint } from '../../support/lint.ts'

const setup = { filename: 'case.tsx', rules: 'recommended-natural' }

it('each rule links to a page that exists', () => {
  for (const { meta } of Object.values(plugin.rules))
    expect(fs.existsSync(new URL(meta.docs.url))).toBe(true)
})

describe('a report ends with the name, or else with the line', () => {
  it.each([
    ['x = { b, a: {\n} }', 'a'],
    ['class C { b() {}\nstatic a() {\n} }', 'static a'],
    ['export function b() {}\nexport function a() {\n}', 'export function a'],
    ["import b from 'b'\nimport a from 'a'", "import a from 'a'"],
    ["import b from 'b'\r\nimport { \r\na } from 'a'", 'import {'],
    ['<p b a={\n1} />', 'a'],
    ['type T = B | A', 'A'],
  ])('%j', (code, underlined) => {
    const [{ column, endColumn, endLine, line }] = lint(code, setup)
    expect(endLine).toBe(line)
    expect(code.split('\n')[line - 1].slice(column - 1, endColumn - 1)).toBe(underlined)
  })
})

describe('"Keep this order"', () => {
  it.each([
    ['x = { c, b, a }', '// @keep-order\nx = { c, b, a }'],
    ['f(y, { b, a })\nf({}, { a, b })', '// @keep-order\nf(y, { b, a })\nf({}, { a, b })'],
    ['f({}, { b, a })', 'f({}, /* @keep-order */ { b, a })'],
    ["import 'x'\nimport b from 'b'\nimport a from 'a'", /^\/\/ @keep-order\n\nimport 'x'/],
    [
      'x = <a b={<p b a />} />',
      /eslint-disable perfectionist\/sort-jsx-props \*\/|@keep-order \*\//,
    ],
  ])('keeps the list of %j', (code, kept) => {
    const messages = lint(code, setup)
    expect(messages).not.toEqual([])
    for (const { suggestions } of messages) {
      const [{ desc, fix }] = suggestions
      const output = code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1])
      expect(desc).toBe('Keep this order')
      expect(output).toMatch(kept)
      expect(lint(output, setup)).toEqual([])
    }
  })

  it('is not offered for spacing, or where a file takes no comments', () => {
    const [spacing] = lint("import a from 'a'\nimport b from './b'", setup)
    const [json] = lint('{ "b": 1, "a": 2 }', { filename: 'a.json', rules: { 'sort-data': [] } })
    expect([spacing.suggestions, json.suggestions]).toEqual([undefined, undefined])
  })
})

it.each([
  ['x = [] // @keep-order\nf()', 'a line of its own'],
  ['f()\n// @keep-order\n\nx = []', 'the blank line'],
  ['// @keep-sorted\nf()', 'directly above'],
])('the marker of %j is named as idle', (code, advice) => {
  const listen = () => {}
  subscribe(CHECKED_TEXTS_CHANNEL, listen)
  const kept = keptDuring(() => lint(code, { rules: { 'sort-objects': [] } }))
  unsubscribe(CHECKED_TEXTS_CHANNEL, listen)
  expect(kept).toMatchObject([{ reasons: [{ text: expect.stringContaining(advice) }] }])
})

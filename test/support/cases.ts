import typescriptParser from '@typescript-eslint/parser'
import * as astroParser from 'astro-eslint-parser'
import path from 'node:path'
import svelteParser from 'svelte-eslint-parser'
import { expect, it } from 'vitest'
import vueParser from 'vue-eslint-parser'

import { convert } from '../../cli/migrate/index.ts'
import { behaviourOf, typeErrorsOf } from './behaviour.ts'
import { fix, lint } from './lint.ts'

/** What `convert` makes of other tools' entries, as the `rules` of a setup. */
export function convertedRules(from, settings) {
  const ours = Object.entries(convert(from, { settings }).rules).filter(
    ([, entry]) => entry !== 'off',
  )
  return Object.fromEntries(ours.map(([id, [, ...options]]) => [id.split('/')[1], options]))
}

/** Outside the checkout, so that no case finds this project's tsconfig.json. */
const cwd = path.resolve('/project')

function setupOf(given) {
  const settings = { perfectionist: given.settings }
  const item = {
    ...given,
    cwd,
    filename: path.join(cwd, given.filename ?? 'case.ts'),
    rules: given.from ? convertedRules(given.from, settings) : given.rules,
  }
  const parser = { astro: astroParser, svelte: svelteParser, vue: vueParser }[
    item.filename.split('.').at(-1)
  ]
  return parser ? { ...item, parser, parserOptions: { parser: typescriptParser } } : item
}

/** Runs one case. The fields are explained in ../cases/readme.md. */
export async function checkCase(item) {
  const { code } = item
  const setup = setupOf(item)
  if (item.throws) {
    for (const word of item.throws) expect(() => lint(code, setup)).toThrow(word)
    return
  }
  const { comments, left, output } = fix(code, setup)
  expect(left).toEqual([])
  if (!item.editsComments) expect(comments).toEqual(fix(code, { ...setup, rules: {} }).comments)
  if (item.clean) expect(lint(code, setup)).toEqual([])
  if (item.output !== undefined) expect(output).toBe(item.output)
  if (item.types) expect([typeErrorsOf(code, item), typeErrorsOf(output, item)]).toEqual([[], []])
  if (item.run) {
    const before = await behaviourOf(code, item)
    expect(before.at(-1)).not.toMatch(/^throws/)
    expect(await behaviourOf(output, item)).toEqual(before)
  }
  let rest = output
  for (const piece of item.order ?? []) {
    expect(rest).toContain(piece)
    rest = rest.slice(rest.indexOf(piece) + piece.length)
  }
}

export function runCases(cases) {
  for (const item of cases) it(`${item.id}: ${item.why}`, () => checkCase(item))
}

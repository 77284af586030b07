import fc from 'fast-check'
import { CORE_SCHEMA, loadAll, mergeTag } from 'js-yaml'
import JSON5 from 'json5'
import { expect, it } from 'vitest'

import { JSON_HOSTS, YAML_HOSTS } from '../support/data-hosts.ts'
import { fix } from '../support/lint.ts'
import { writeJson, writeYaml } from './data-files.ts'
import { SCALE } from './scale.ts'

// The readers share no code with the hosts.
const schema = CORE_SCHEMA.withTags(mergeTag)
const readYaml = text => loadAll(text, { schema })

const anyOptions = fc
  .tuple(
    fc.constantFrom({}, { order: 'desc', type: 'natural' }, { type: 'line-length' }),
    fc.constantFrom(
      {},
      {},
      { partitionByNewLine: true },
      { partitionByComment: '[05]$' },
      { newlinesInside: 0 },
      { newlinesInside: 1 },
      { groups: ['multiline-property', 'property'], newlinesBetween: 1 },
    ),
  )
  .map(parts => Object.assign({}, ...parts))

const anySaving = fc.constantFrom(
  text => text,
  text => text,
  text => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  text => text.replace(/\n$/, ''),
)

const anyText = write =>
  fc
    .tuple(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(9999)))), anySaving)
    .map(([numbers, save]) => save(write(() => numbers.next().value / 10_000)))

function checkFixes(write, read, setup, runs) {
  const numRuns = runs * SCALE
  let changed = 0
  const property = fc.property(anyText(write), anyOptions, (code, options) => {
    const { comments, left, output } = fix(code, { ...setup, rules: { 'sort-data': [options] } })
    expect(left).toEqual([])
    expect(read(output)).toEqual(read(code))
    expect(comments).toEqual(fix(code, { ...setup, rules: {} }).comments)
    if (output !== code) changed++
  })
  fc.assert(property, { numRuns, seed: 1 })
  expect(changed).toBeGreaterThan(numRuns / 2)
}

it.each(Object.entries(YAML_HOSTS))('a fix keeps the data of YAML, under %s', (_, host) => {
  checkFixes(writeYaml, readYaml, { ...host, filename: 'case.yaml' }, 200)
})

it.each(
  ['json', 'jsonc', 'json5'].flatMap(dialect => [
    [dialect, '@eslint/json', { host: { language: `json/${dialect}` } }],
    [dialect, 'eslint-plugin-jsonc', JSON_HOSTS['eslint-plugin-jsonc']],
  ]),
)('a fix keeps the data of %s, under %s', (dialect, _, host) => {
  const read = dialect === 'json' ? text => JSON.parse(text.trim()) : JSON5.parse
  checkFixes(
    random => writeJson(random, dialect),
    read,
    { ...host, filename: `case.${dialect}` },
    50,
  )
})

import fc from 'fast-check'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'

import { DATA_ENTRIES, DATA_PACKAGES, eslintConfig, projectsIn, start } from '../support/project.ts'
import { SCALE } from './scale.ts'

const project = projectsIn('stopped')

/** A list is an array of entries, and an entry is a key with a list or `null`. */
const listOf = depth =>
  fc
    .shuffledSubarray([...'abc'], { minLength: 2 })
    .chain(keys =>
      fc.tuple(
        ...keys.map(key =>
          fc.tuple(
            fc.constant(key),
            depth > 0 ? fc.option(listOf(depth - 1), { freq: 3 }) : fc.constant(null),
          ),
        ),
      ),
    )

/** Each key gets the keys above it as a prefix, so that it occurs once. */
const FORMATS = {
  js: function print(list, prefix = 'k', indent = '') {
    const lines = list.map(
      ([key, inner]) =>
        `${indent}  ${prefix}${key}: ${inner ? print(inner, prefix + key, `${indent}  `) : '1'},\n`,
    )
    return `${indent ? '' : 'export default '}{\n${lines.join('')}${indent}}`
  },
  yaml: function print(list, prefix = 'k', indent = '') {
    return list
      .map(
        ([key, inner]) =>
          `${indent}${prefix}${key}:${inner ? `\n${print(inner, prefix + key, `${indent}  `)}` : ' 1\n'}`,
      )
      .join('')
  },
}

/** The same tree, in which the lists are sorted that are sorted in this text. */
function asIn(text, list, prefix = 'k') {
  const entries = list.map(([key, inner]) => [key, inner && asIn(text, inner, prefix + key)])
  const sorted = entries.toSorted(([left], [right]) => left.localeCompare(right))
  const offsets = sorted.map(([key]) => text.indexOf(`${prefix}${key}:`))
  return offsets.every((offset, index) => index === 0 || offset > offsets[index - 1])
    ? sorted
    : entries
}

const withoutMarkers = text =>
  text.replaceAll(/^ *(?:\/\/|#) @keep-order.*\n| ?\/\* @keep-order.*?\*\//gm, '')

it.concurrent.each(Object.keys(FORMATS))(
  'stopped after any number of runs, each list in %s is sorted or the same byte for byte',
  async format => {
    const print = FORMATS[format]
    const property = fc.asyncProperty(
      listOf(2),
      fc.integer({ max: 12, min: 3 }),
      fc.constantFrom('a', 'b', 'c'),
      async (tree, runs, key) => {
        // The check needs `y` before `x`.
        const list = [
          [
            `${key}z`,
            [
              ['y', null],
              ['x', null],
            ],
          ],
          ...tree,
        ]
        const file = `src/data.${format}`
        const cwd = project(
          {
            ...eslintConfig(DATA_ENTRIES.at(-1)),
            'check.cjs': `process.exitCode = /zy:[^]*zx:/.test(require('node:fs').readFileSync('${file}', 'utf8')) ? 0 : 1`,
            [file]: print(list),
          },
          DATA_PACKAGES,
        )
        const { output } = await start(
          cwd,
          'adopt',
          '--check',
          'node check.cjs',
          '--allow-dirty',
          `--max-runs=${runs}`,
        ).ended
        const text = fs.readFileSync(path.join(cwd, file), 'utf8')
        expect(withoutMarkers(text)).toBe(print(asIn(text, list)))
        expect(text).toMatch(/zy:[^]*zx:/)
        expect(withoutMarkers(text) === print(list)).toBe(output.includes('Sorted 0 lists'))
        expect(output).toMatch(/Sorted \d+ list/)
      },
    )
    await fc.assert(property, { endOnFailure: true, numRuns: 4 * SCALE, seed: 1 })
  },
  120_000 * SCALE,
)

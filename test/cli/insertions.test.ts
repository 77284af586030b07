import { expect, it } from 'vitest'

import { inserted, numbered, withoutNumbered } from '../../cli/adopt/insertions.ts'
import { NOTE } from '../../cli/linters/listen.ts'

const YAML = 'root:\n  trunk:\n    twig:\n      z: 1\n'
const above = (word, indent) => ({ offset: YAML.indexOf(word), text: `# ${NOTE}\n${indent}` })
const comments = numbered([
  above('trunk', '  '),
  above('twig', '    '),
  above('root', ''),
  above('root', '\n'),
  { offset: YAML.length - 1, text: `\n    # eslint-enable -- ${NOTE}` },
])

it('takes out comments at any depth, and leaves the text as it was', () => {
  const text = inserted(YAML, comments)
  expect(text).toMatch(new RegExp(`^# ${NOTE}-3\n\n# ${NOTE}-2\nroot:\n  # ${NOTE}-0\n  trunk`))
  expect(withoutNumbered(text, comments)).toBe(YAML)
})

it('leaves the same words where the user wrote them', () => {
  const own = `a: ${NOTE}-0 ${NOTE}-99\n`
  expect(withoutNumbered(own + inserted(YAML, comments), comments)).toBe(own + YAML)
})

it('gives nothing if a comment is lost', () => {
  expect(withoutNumbered(YAML, comments)).toBeUndefined()
})

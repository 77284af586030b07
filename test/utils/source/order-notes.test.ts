import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'

import { ORDER_PHRASES, PLACE_PHRASES } from '../../../utils/source/markers/order-phrases.ts'
import { CLEAN, table } from '../../support/table.ts'

const PHRASES = [...ORDER_PHRASES, ...PLACE_PHRASES]

it.each(PHRASES)('the manual names "%s"', phrase => {
  expect(readFileSync('docs/safety.md', 'utf8')).toContain(`"${phrase}"`)
})

describe('words', () => {
  const code = (words, keys) => `// ${words}\nx = { ${keys} }`
  table('sort-objects', [
    ...[
      ...PHRASES,
      "NOTE: DON'T RE-ORDER!",
      'The order of these keys matters',
      'Not sorted, because the order matters',
      'Here the order\n// matters',
      'Keep this one last in the file',
    ].map(words => [words, code(words, 'b, a'), CLEAN]),
    ...[
      'The order does not matter',
      'The order is not important',
      "I don't think that the order matters",
      'It need not be imported first',
      'Keep last 10 lines',
      'The border matters',
    ].map(words => [words, code(words, 'b, a'), code(words, 'a, b')]),
  ])
})

describe('place', () => {
  // The lists with `z` and `y` stay, and those with `b` and `a` are sorted.
  const row = (name, template, setup) => {
    const code = `${template.replace('NOTE', 'order matters')}\nf({ b, a })`
    return [name, code, code.replaceAll('b, a', 'a, b'), setup]
  }
  table('sort-objects', [
    row('above a statement', '// NOTE\nf({ z, y: { z, y } }, () => ({ z, y }))'),
    row('behind a statement', 'f({\nz, y }); // NOTE'),
    row('behind a bracket', 'x = { // NOTE\nz, y }'),
    row('behind a later bracket', 'f(\n1\n).g({ // NOTE\nz, y })'),
    row('above a member', 'x = {\n// NOTE\nk: { z, y }, l: { b, a } }'),
    row('behind a member', 'x = {\nk: { z, y }, // NOTE\nl: { b, a } }'),
    row('above a member without a list', 'x = {\n// NOTE\nz, y, x: { b, a } }'),
    row('as a heading', 'x = {\n// NOTE\n\nz: [], y }'),
    row('at the end of a list', 'x = { z, y,\n// NOTE\n}'),
    row('inside another', '// Keep last.\nx = {\n// NOTE\nz: {}, y: { z, y } }'),
    row('as the reason of a marker', '// @keep-order: NOTE\nx = { z, y: { b, a } }'),
    row('above a tag', 'x = <>{/* NOTE */}<K k={{ z, y }} /></>', { filename: 'case.tsx' }),
    [
      'a member moves with it',
      'x = {\nb,\n// order matters\na: [],\n}',
      'x = {\n// order matters\na: [],\nb,\n}',
    ],
    [
      'nothing crosses "keep last"',
      'x = {\nc,\nb,\na, // keep last\n}',
      'x = {\nb,\nc,\na, // keep last\n}',
    ],
    ['too many', `${'f() // keep last\n'.repeat(1001)}x = { b, a }`, CLEAN],
  ])
  const imports = (names, middle) =>
    [...names].map(name => (name === 'm' ? middle : `import ${name} from '${name}'`)).join('\n')
  table(
    'sort-imports',
    [
      "// Must be imported first.\nimport m from 'm'",
      "import { m } from 'm' // order matters",
      "// Do not reorder.\nconst { m } = require('m')",
    ].map(middle => [middle, imports('zymba', middle), imports('yzmab', middle)]),
  )
  table('sort-imports', [
    [
      'no name is merged across it',
      "import { a } from 'a'\nimport m from 'm' // keep first\nimport { b } from 'a'",
      CLEAN,
      { options: { mergeDuplicates: true } },
    ],
  ])
  table('sort-modules', [
    ['a function', 'function z() {}\n// order matters\nfunction y() {}', CLEAN],
  ])
})

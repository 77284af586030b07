import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'

import { FOUND_LISTS_CHANNEL } from '../../utils/base/channels.ts'
import { fix } from '../support/lint.ts'
import { projectsIn, start } from '../support/project.ts'

const project = projectsIn('exemptions')
const LIST = 'const a = { b: 1, a: 2 }'
const IMPORTS = "import b from 'b'\nimport a from 'a'"
const WHY = '// @keep-order: why'
const ESLINT = {
  'eslint.config.mjs': `export default [{ files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { rules: { 'sort-imports': 2, 'sort-keys': 2 } }]\n`,
}

const OF_FORMATTERS = [
  [
    'biome-ignore',
    `// biome-ignore assist/source/useSortedKeys: why\n${LIST}`,
    `${WHY}\n// biome-ignore assist/source/useSortedKeys: why\n${LIST}`,
  ],
  [
    'biome-ignore-all',
    `// biome-ignore-all assist/source/useSortedKeys: why\n\n${LIST}`,
    `// biome-ignore-all assist/source/useSortedKeys: why\n\n${WHY}\n${LIST}`,
  ],
  ['biome-ignore for another rule', `// biome-ignore lint/style/useConst: why\n${LIST}`],
  [
    'prettier-ignore',
    `// prettier-ignore\n${IMPORTS}`,
    `// @keep-order: was exempt from sorting\n\n// prettier-ignore\n${IMPORTS}`,
  ],
  ['prettier-ignore on other code', `// prettier-ignore\n${LIST}`],
  [
    'sort-imports-ignore',
    `// sort-imports-ignore: why\n${IMPORTS}`,
    `${WHY}\n\n// sort-imports-ignore: why\n${IMPORTS}`,
  ],
  [
    'a list that has its marker',
    `${WHY}\n// biome-ignore assist/source/useSortedKeys: why\n${LIST}`,
  ],
  ['a string', `f('// sort-imports-ignore')\n${IMPORTS}`],
]

const OF_RULES = [
  [
    'the next line',
    `// eslint-disable-next-line sort-keys -- why\n${LIST}\nf({ b, a })`,
    `${WHY}\n${LIST}\nf({ b, a })`,
  ],
  ['its own line', `${LIST} // eslint-disable-line sort-keys -- why`, `${WHY}\n${LIST}`],
  [
    'one key',
    'f({\n  b,\n  // eslint-disable-next-line sort-keys -- why\n  a: {\n    d,\n    c,\n  },\n})',
    `${WHY}\nf({\n  b,\n  a: {\n    d,\n    c,\n  },\n})`,
  ],
  [
    'an indented line',
    `{\n\t// eslint-disable-next-line sort-keys -- why\n\t${LIST}\n}`,
    `{\n\t${WHY}\n\t${LIST}\n}`,
  ],
  [
    'a file',
    `/* eslint-disable sort-keys -- why */\n\n${LIST}\nconst { d, c } = a\nf({ b, a })`,
    `${WHY}\n${LIST}\nconst { d, c } = a\n${WHY}\nf({ b, a })`,
  ],
  ...['', 'sort-keys '].map(id => [
    `a block that ends with "${id}"`,
    `/* eslint-disable sort-keys -- why */\n${LIST}\n/* eslint-enable ${id}*/\nf({ b, a })`,
    `${WHY}\n${LIST}\nf({ b, a })`,
  ]),
  [
    'other rules',
    `// eslint-disable-next-line sort-keys, no-var, curly -- why\n${LIST}`,
    `${WHY}\n// eslint-disable-next-line no-var, curly -- why\n${LIST}`,
  ],
  [
    'other rules in a block',
    `/* eslint-disable no-var, sort-keys -- why */\n${LIST}\n/* eslint-enable */`,
    `/* eslint-disable no-var -- why */\n${WHY}\n${LIST}\n/* eslint-enable */`,
  ],
  [
    'imports',
    "import b from 'b'\n// eslint-disable-next-line sort-imports -- why\nimport a from 'a'",
    `${WHY}\n\n${IMPORTS}`,
  ],
  [
    'a reason stays text',
    'f(1, { b, a }, [1, 2], { d, c }) // eslint-disable-line sort-keys -- $& */',
    '// @keep-order: $& * /\nf(1, { b, a }, [1, 2], /* @keep-order: $& * / */ { d, c })',
  ],
  [
    'CRLF and a byte order mark',
    `\uFEFF// eslint-disable-next-line sort-keys -- why\r\n${LIST}\r\n`,
    `\uFEFF${WHY}\r\n${LIST}\r\n`,
  ],
  ['all rules', `// eslint-disable-next-line\n${LIST}`],
  ['a file that does not parse', '// eslint-disable-next-line sort-keys\nf({ b, a }'],
]

describe.each([
  ['eslint', ESLINT, [...OF_RULES, ...OF_FORMATTERS]],
  ['oxlint', { '.oxlintrc.json': '{}' }, OF_FORMATTERS],
])('init with %s', (linter, config, rows) => {
  const fileOf = name => `src/${rows.findIndex(([each]) => each === name)}.js`
  let cwd
  beforeAll(async () => {
    cwd = project(
      { ...config, ...Object.fromEntries(rows.map(([name, code]) => [fileOf(name), code])) },
      [linter],
    )
    const { output, status } = await start(cwd, 'init', '--allow-dirty').ended
    expect(status, output).toBe(0)
  }, 60_000)

  it.each(rows.map(([name, code, output = code]) => [name, output]))('%s', (name, output) => {
    expect(fs.readFileSync(path.join(cwd, fileOf(name)), 'utf8')).toBe(output)
  })
})

it('migrate says how many there are', async () => {
  const cwd = project({
    ...ESLINT,
    'a.js': OF_RULES[0][1],
    'b.js': OF_FORMATTERS[0][1],
    'c.js': OF_FORMATTERS[2][1],
  })
  expect((await start(cwd, 'migrate').ended).output).toMatch(/old tools: 2, as in a\.js/)
})

it('the rules publish a sorted list too, but none that is too short or exempt', () => {
  const found = []
  const listener = ({ entries, keepWith }) => found.push([entries, keepWith('why')])
  subscribe(FOUND_LISTS_CHANNEL, listener)
  const code = `f({ a, b })\nf({ a })\n${WHY}\nf({ b, a })\nf({ b, a }) // eslint-disable-line`
  fix(code, { rules: { 'sort-objects': [] } })
  unsubscribe(FOUND_LISTS_CHANNEL, listener)
  expect(found[0]).toEqual([[4, 7], [{ offset: 0, text: `${WHY}\n` }]])
  expect(new Set(found.map(String)).size).toBe(1)
})

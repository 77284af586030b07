import { expect, it } from 'vitest'

import { convert } from '../../migrate/index.ts'
import { convertedRules } from '../support/cases.ts'
import { fix } from '../support/lint.ts'

const from = settings => ({ 'es6-import-sorter': ['error', settings] })

/** A word stands for an import of that path. Comments, statements and blank lines stay as they are. */
const source = lines =>
  lines.map(line => (/^\S+$/.test(line) ? `import x from '${line}'\n` : `${line}\n`)).join('')

it.each([
  [
    'ranks by prefix, depth and width',
    {},
    ['@a/b', '../../a', '../aaaaaa', './aaaaaaaaa', 'aaa', 'zz'],
    ['zz', 'aaa', './aaaaaaaaa', '../aaaaaa', '../../a', '@a/b'],
  ],
  [
    'measures the longest line, and sorts names by length',
    {},
    ['abc', "import {\n  aaa,\n  z,\n} from 'tall'"],
    ["import {\n  z,\n  aaa,\n} from 'tall'", 'abc'],
  ],
  [
    'follows sourcePathPrefixes',
    { sourcePathPrefixes: ['@|~', '\\w'] },
    ['a', 'a@', '~/long'],
    ['~/long', 'a', 'a@'],
  ],
  ['stops at a blank line', {}, ['ccc', 'bb', '', 'a'], ['bb', 'ccc', '', 'a']],
  [
    'puts unlisted sections last',
    { sectionNames: ['c++'], sectionPrefix: '// *' },
    ['// *other', 'a', '// *c++', 'ccc', 'bb'],
    ['// *c++', 'bb', 'ccc', '// *other', 'a'],
  ],
  [
    'leaves what is ahead of the first section',
    { sectionPrefix: '// #' },
    ['ccc', 'a', '// #z', 'dddd', 'bb', '// #y', 'e'],
    ['ccc', 'a', '// #z', 'bb', 'dddd', '// #y', 'e'],
  ],
])('%s', (_title, settings, lines, sorted) => {
  expect(fix(source(lines), { rules: convertedRules(from(settings)) })).toMatchObject({
    left: [],
    output: source(sorted),
  })
})

it.each([
  { startImportSign: '// start' },
  { endImportSign: '// end' },
  { statementTerminator: '\n' },
  { preCommands: ['save'] },
  { sectionNames: ['views'] },
])('has a note for %j', settings => {
  expect(convert(from(settings)).notes.join()).toContain(Object.keys(settings)[0])
})

it('refuses a prefix that is no pattern', () => {
  expect(() => convert(from({ sourcePathPrefixes: ['('] }))).toThrow('sourcePathPrefixes')
})

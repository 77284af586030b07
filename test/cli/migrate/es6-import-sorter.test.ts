import { noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'

const ID = 'es6-import-sorter'

/** A word stands for an import of that path. Comments, statements and blank lines stay as they are. */
const source = lines =>
  lines.map(line => (/^\S+$/.test(line) ? `import x from '${line}'\n` : `${line}\n`)).join('')

const rows = [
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
]

toolTable(
  ID,
  rows.map(([title, settings, lines, sorted]) => [title, settings, source(lines), source(sorted)]),
)

noteTable(ID, [
  ['startImportSign', { startImportSign: '// start' }, {}],
  ['endImportSign', { endImportSign: '// end' }, {}],
  ['statementTerminator', { statementTerminator: '\n' }, {}],
  ['preCommands', { preCommands: ['save'] }, {}],
  ['sectionNames', { sectionNames: ['views'] }, {}],
  ['after the first blank line', {}, { endImportSign: '// end' }],
  ['5 or more', {}, { sourcePathPrefixes: ['@'] }],
])

refusalTable(ID, [[{ sourcePathPrefixes: ['('] }, 'sourcePathPrefixes']])

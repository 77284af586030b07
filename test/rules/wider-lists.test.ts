import { describe } from 'vitest'

import { CLEAN, errorTable, table } from '../support/table.ts'

const [A, B, C] = ['a', 'b', 'c'].map(name => `import ${name} from '${name}'\n`)
const [REQUIRE_A, REQUIRE_B] = ['a', 'b'].map(name => `const ${name} = require('${name}')\n`)
const [EXPORT_A, EXPORT_B] = ['a', 'b'].map(name => `export * from '${name}'\n`)
const RUN = 'run()\n'

describe('sort-imports: partitionByStatement', () => {
  table(
    'sort-imports',
    [
      ['is on by default', B + RUN + A, CLEAN, { options: {} }],
      ['sorts across code', B + RUN + A, A + RUN + B],
      ['takes no `require` across code', REQUIRE_B + RUN + REQUIRE_A, CLEAN],
      ['takes no import-equals across code', B + RUN + "import a = require('a')", CLEAN],
      ['stops at a side effect', B + RUN + "import 'c'\n" + RUN + A, CLEAN],
    ],
    { options: { newlinesBetween: 'ignore', partitionByStatement: false } },
  )
})

describe('sort-imports: alsoSort', () => {
  table(
    'sort-imports',
    [
      ['is off by default', REQUIRE_B + "const a = require('a').a\n", CLEAN, { options: {} }],
      [
        'sorts a chain',
        REQUIRE_B + "const a = require('a').a()\n",
        "const a = require('a').a()\n" + REQUIRE_B,
      ],
      ['keeps a chain after what it reads', REQUIRE_B + "const a = require('a')(b)\n", CLEAN],
    ],
    { options: { alsoSort: ['require-chain'] } },
  )
})

describe('sort-imports: partitionOrder', () => {
  const [ONE, TWO] = ['// # one\n', '// # two\n']
  table(
    'sort-imports',
    [
      ['moves and sorts sections', TWO + A + '\n' + ONE + C + B, ONE + B + C + '\n' + TWO + A],
      [
        'puts others last',
        '// # other\n' + A + TWO + B,
        TWO + B + '// # other\n' + A,
        { reports: ['4:unexpectedImportsOrder'] },
      ],
      [
        'takes comments along',
        TWO + "import a from 'a' // why\n" + ONE + B,
        ONE + B + TWO + "import a from 'a' // why\n",
      ],
      [
        'moves a whole heading',
        TWO + '// # more\n' + A + ONE + B,
        ONE + B + TWO + '// # more\n' + A,
      ],
      ['moves `require`', TWO + REQUIRE_A + ONE + REQUIRE_B, ONE + REQUIRE_B + TWO + REQUIRE_A],
      ['leaves an untitled first section', C + B + ONE + A, CLEAN],
      ['stops at a side effect', TWO + "import 'a'\n" + ONE + B, CLEAN],
      ['stops at a dependency', TWO + A + ONE + 'import b = a.b', CLEAN],
      ['stops at a region', TWO + A + '// #region\n' + ONE + B + '// #endregion', CLEAN],
    ],
    { options: { partitionByComment: '^# ', partitionOrder: ['one', 'two'] } },
  )
  errorTable('sort-imports', A, [
    ['needs comments', { partitionOrder: ['one'] }, ['partitionOrder', 'partitionByComment']],
  ])
})

describe('sort-exports', () => {
  table(
    'sort-exports',
    [
      [
        'partitionByStatement',
        EXPORT_B + RUN + EXPORT_A,
        CLEAN,
        { options: { partitionByStatement: true } },
      ],
      [
        'leaves local exports by default',
        EXPORT_A + 'export { x }\nexport default x',
        CLEAN,
        { options: {} },
      ],
      [
        'sorts a local export across code',
        EXPORT_A + 'let x\nexport { x }\n',
        'export { x }\nlet x\n' + EXPORT_A,
      ],
      [
        'sorts a default in its run',
        EXPORT_A + 'export default x\n',
        'export default x\n' + EXPORT_A,
      ],
      ['takes no default across code', EXPORT_A + 'let x\nexport default x', CLEAN],
      [
        'ends a default that would run on',
        'export default x\n' + EXPORT_A + '[x].map(f)',
        EXPORT_A + 'export default x;\n[x].map(f)',
        { options: { alsoSort: ['default-export'], order: 'desc' } },
      ],
    ],
    { options: { alsoSort: ['local-export', 'default-export'] } },
  )
})

describe('signatures', () => {
  const options = { alsoSort: ['call-signature', 'construct-signature'] }
  table(
    'sort-interfaces',
    [
      [
        'sorts them by name',
        'interface I { z: 1; new (): I; (): 1; a: 1; }',
        'interface I { a: 1; (): 1; new (): I; z: 1; }',
      ],
      [
        'keeps overloads in order',
        'interface I { (a: 1): 1; (): 1 }',
        CLEAN,
        { options: { ...options, type: 'line-length' } },
      ],
    ],
    { options },
  )
  table(
    'sort-object-types',
    [['sorts them by name', 'type T = { z: 1; (): 1; }', 'type T = { (): 1; z: 1; }']],
    { options },
  )
})

describe('sort-imports: a section with a require', () => {
  const options = { partitionByComment: true, partitionOrder: ['One', 'Two'] }
  const one = `// One\n${A}`
  const two = pattern => `// Two\nconst ${pattern} = require('b')\n`
  table(
    'sort-imports',
    [
      ['moves if it only binds names', two('{ b: { c } }') + one, one + two('{ b: { c } }')],
      ['stays if it has a computed key', two('{ [a]: b }') + one, CLEAN],
      ['stays if it has a default value', two('{ b = a }') + one, CLEAN],
      ['stays under strict safety', two('b') + one, CLEAN, { settings: { safety: 'strict' } }],
    ],
    { options },
  )
})

describe('sort-exports: the overloads of a default export', () => {
  const overloads = 'export default function z(a: 1): void\nexport default function z(a) {}\n'
  table('sort-exports', [['move together', EXPORT_A + overloads, overloads + EXPORT_A]], {
    options: { alsoSort: ['default-export'] },
  })
})

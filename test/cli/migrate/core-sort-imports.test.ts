import { noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { sorts } from './statements.ts'

const ID = 'sort-imports'
const [none, all, multiple, single] = [
  "import 'z'",
  "import * as z from 'y'",
  "import b, * as y from 'x'",
  "import { z as a } from 'w'",
]
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map(name => `import ${name} from 'm'`)
const capital = "import Z from 'z'"
const names = list => [`import { ${list} } from 'm'`]

toolTable(ID, [
  sorts('by syntax', undefined, [none, all, multiple, single]),
  sorts('memberSyntaxSortOrder', { memberSyntaxSortOrder: ['single', 'all', 'none', 'multiple'] }, [
    single,
    all,
    none,
    multiple,
  ]),
  sorts('by the first local name', undefined, [capital, single, b]),
  sorts('ignoreCase', { ignoreCase: true }, [a, capital]),
  [
    'imports without a name keep their order',
    undefined,
    [none, "import {} from 'b'", "import 'a'"],
  ],
  ['across code and blank lines', undefined, [c, 'run()', b, '', a], [a, 'run()', b, '', c]],
  ['allowSeparatedGroups', { allowSeparatedGroups: true }, [d, 'run()', c, '', b, '// More', a]],
  ['requires are left alone', undefined, ["const z = require('z')", "import y = require('y')", a]],
  ['members', undefined, names('b, z as a, C'), names('C, z as a, b')],
  ['members without case', { ignoreCase: true }, names('C, b'), names('b, C')],
  ['ignoreMemberSort', { ignoreMemberSort: true }, names('b, a')],
  ['ignoreDeclarationSort', { ignoreDeclarationSort: true }, [b, a]],
])

noteTable(ID, [
  ['moves whole statements', {}, { ignoreDeclarationSort: true }],
  ['`require`', { allowSeparatedGroups: true }, {}],
])
refusalTable(ID, [
  [{ memberSyntaxSortOrder: ['all', 'all', 'none', 'single'] }, 'memberSyntaxSortOrder'],
  [{ ignoreCase: 'yes' }, 'ignoreCase'],
])

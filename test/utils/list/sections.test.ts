import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

const section = (title, ...paths) =>
  `// ${title}\n${paths.map(path => `import ${path[0]} from './${path}'\n`).join('')}`

describe('sections keep the constraints of their imports', () =>
  table(
    'sort-imports',
    [
      ['style sheets stay', section('C', 'c.module.css') + section('A', 'a.module.css'), CLEAN],
      [
        'another section passes them',
        section('C', 'c.module.css') + section('B', 'b.module.css') + section('A', 'a'),
        section('A', 'a') + section('C', 'c.module.css') + section('B', 'b.module.css'),
      ],
      [
        'style sheets in one section move together',
        section('B', 'c.module.css', 'b.module.css') + section('A', 'a'),
        section('A', 'a') + section('B', 'c.module.css', 'b.module.css'),
      ],
    ],
    { options: { partitionByComment: true, partitionOrder: ['A', 'B', 'C'] } },
  ))

// Databases and their query builders.

import type { Row } from '../row.ts'

import { all, barriers } from '../keepers.ts'
import { areDirections } from '../shapes.ts'

const COLUMNS = {
  in: ['object'],
  keep: all,
  stays: 'All keys',
  why: 'the keys are the columns of a sort order or an index',
} satisfies Partial<Row>

const DIRECTIONS =
  "if every value is a direction, such as `1`, `'asc'`, `Order.DESC` or `sortOrder`"

export const DATABASES: Row[] = [
  { ...COLUMNS, call: /\.sort$/, library: 'MongoDB, Mongoose', place: 'The argument of `.sort`' },
  { ...COLUMNS, library: 'MongoDB, Mongoose', path: /^\$sort$/, place: 'The value of `$sort`' },
  {
    ...COLUMNS,
    call: /\.(?:createIndex|dropIndex|ensureIndex|hint|index|orderBy)$/,
    library: 'MongoDB, Mongoose, TypeORM, MikroORM',
    path: /^/,
    place: `The first argument of \`.index\`, \`.createIndex\`, \`.dropIndex\`, \`.ensureIndex\`, \`.hint\` or \`.orderBy\`, ${DIRECTIONS}`,
    when: areDirections,
  },
  {
    ...COLUMNS,
    library: 'MongoDB, Mongoose, TypeORM, MikroORM',
    path: /^(?:hint|key)$|^(?:order|sort)(?:By)?(?:$|\/)/,
    place: `The value of \`sort\`, \`sortBy\`, \`order\`, \`orderBy\`, \`hint\` or \`key\`, ${DIRECTIONS}`,
    when: areDirections,
  },
  {
    in: ['decorators'],
    keep: barriers(/^sequelize-typescript\.Column$/),
    library: 'sequelize-typescript',
    place: '`@Column`',
    stays: 'Nothing crosses it',
    why: 'the other decorators need the column that it defines',
  },
]

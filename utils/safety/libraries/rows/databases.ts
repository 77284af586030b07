// Databases and their query builders.

import type { Row } from '../row.ts'

import { areNestedWrites, isDatabaseCommand, isSortOrder } from '../database-shapes.ts'
import { all, among, barriers } from '../keepers.ts'
import { isUnder } from '../member-shapes.ts'
import { isSelectionByPosition, isTableByPosition } from '../queries.ts'
import { areDirections } from '../shapes.ts'
import { ALL_KEYS } from './common.ts'

const COLUMNS = {
  in: ['map', 'object'],
  keep: all,
  stays: 'All keys, of a Map too',
  why: 'the keys are the columns of a sort order or an index',
} satisfies Partial<Row>

const DIRECTIONS =
  "if every value is a direction, such as `1`, `'asc'`, `Order.DESC` or `sortOrder`"
const ONE_DIRECTION = `${DIRECTIONS}, or one surely is, such as \`'asc'\` or \`-1\``
const BY_POSITION = 'the columns are matched by position'

export const DATABASES: Row[] = [
  { ...COLUMNS, call: /\.sort$/, library: 'MongoDB, Mongoose', place: 'The argument of `.sort`' },
  { ...COLUMNS, library: 'MongoDB, Mongoose', path: /^\$sort$/, place: 'The value of `$sort`' },
  {
    ...COLUMNS,
    call: /\.(?:createIndex|dropIndex|ensureIndex|hint|index|orderBy)$/,
    library: 'MongoDB, Mongoose, TypeORM, MikroORM',
    path: /^/,
    place: `The first argument of \`.index\`, \`.createIndex\`, \`.dropIndex\`, \`.ensureIndex\`, \`.hint\` or \`.orderBy\`, ${ONE_DIRECTION}`,
    when: isSortOrder,
  },
  {
    ...COLUMNS,
    library: 'MongoDB, Mongoose, TypeORM, MikroORM',
    path: /^(?:(?:order|sort)(?:By)?|populateOrderBy)(?:$|\/)/,
    place: `The value of \`sort\`, \`sortBy\`, \`order\`, \`orderBy\` or \`populateOrderBy\`, ${ONE_DIRECTION}`,
    when: isSortOrder,
  },
  {
    ...COLUMNS,
    library: 'MongoDB, Mongoose',
    path: /^(?:hint|key)$/,
    place: `The value of \`hint\` or \`key\`, ${DIRECTIONS}`,
    when: areDirections,
  },
  {
    ...COLUMNS,
    library: 'MongoDB, Mongoose',
    path: /^\$group\/_id(?:\/[^$/][^/]*)*$/,
    place: '`_id` under `$group`',
    why: 'a compound id is compared field by field',
  },
  {
    ...COLUMNS,
    call: /\.(?:\$runCommandRaw|adminCommand|command|run(?:Cursor)?Command)$/,
    library: 'MongoDB',
    place:
      'The first argument of `.command`, `.runCommand` and their like, unless it has a key of a command line, such as `handler`',
    when: isDatabaseCommand,
    why: 'the first key is the name of the command',
  },
  {
    ...ALL_KEYS,
    library: 'Prisma',
    // The `create` and `update` of an `upsert` are alternatives.
    path: /^(?:create|data|update)\/(?!(?:.*\/)?upsert(?:\/\d+|\/\[…\])?$)/,
    place: 'Nested writes, such as `deleteMany` and `create`, under `data`, `create` or `update`',
    when: areNestedWrites,
    why: 'the writes run in this order',
  },
  {
    ...ALL_KEYS,
    argument: 'any',
    call: /\.select(?:Distinct(?:On)?)?$/,
    library: 'Drizzle',
    place:
      'The selection of a query that goes into `insert().select`, `union`, `intersect` or `except`',
    when: isSelectionByPosition,
    why: BY_POSITION,
  },
  {
    ...ALL_KEYS,
    argument: 1,
    call: /^drizzle-orm\/.*Table$|\.table$|(?:^|\.)createTable$/,
    library: 'Drizzle',
    place:
      'The columns of a table that `insert().select` fills, or that such a query selects whole',
    when: isTableByPosition,
    why: BY_POSITION,
  },
  {
    ...ALL_KEYS,
    argument: 'any',
    call: /(?:^|\.)(?:mysql|pg|singlestore)Enum$/,
    in: ['enum', 'object'],
    library: 'Drizzle',
    place: 'An enum or object that is given to `pgEnum`, `mysqlEnum` or `singlestoreEnum`',
    why: 'the database sorts the values in this order',
  },
  {
    in: ['class'],
    keep: among(isUnder(/(?:^|\.)Primary(?:Column|GeneratedColumn|Key)$/)),
    library: 'TypeORM, MikroORM',
    place: 'Fields under `@PrimaryColumn`, `@PrimaryGeneratedColumn` or `@PrimaryKey`',
    stays: 'Among themselves',
    why: 'they are the columns of the primary key',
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

import { describe } from 'vitest'

import { projectTable } from '../../support/on-disk.ts'
import { keeps, swaps } from '../../support/pairs.ts'

/** Code with parts in `«»` is a look-alike that is sorted. The rest stays. */
function rows(title, rule, codes) {
  const titled = isSorted =>
    codes.filter(code => code.includes('«') === isSorted).map(code => [code, code])
  describe(title, () => {
    keeps(rule, titled(false))
    swaps(rule, titled(true))
  })
}

rows('Prisma', 'sort-objects', [
  'db.a.update({ data: { lines: { deleteMany: {}, create: rows } } })',
  'const tags = { set: [], connect }; db.a.upsert({ update: { tags } })',
  'x = { data: { a: { upsert: { update: { b: { disconnect, connect } } } } } }',
  'x = { data: { a: { upsert: { «update», «create» } } } }',
  'x = { data: { a: { upsert: [{ «update», «create» }] } } }',
  "x = { data: { labels: { «update: 'Save'», «create: 'Add'» } } }",
  'x = { data: { a: { «update() {}», «create() {}» } } }',
  'x = { can: { «update», «create» } }',
])

rows('MongoDB', 'sort-objects', [
  "db.admin().command({ validate: 'books', full: true })",
  "const find = { find: 'books', filter }; db.runCommand(find)",
  'x = { $group: { _id: { year, month } } }',
  'x = { $group: { _id: { at: { year, month } } } }',
  'x = { $group: { _id: { $dateToString: { «format», «date» } } } }',
  'x = { $group: { _id, n: { «b», «a» } } }',
  'yargs.command({ «handler», «command» })',
  'db.command(name, { «b», «a» })',
])

rows('a Map of directions', 'sort-maps', [
  "const keys = new Map([['b', 1], ['a', -1]]); books.createIndex(keys)",
  "books.find().sort(new Map([['b', x], ['a', y]]))",
  "x = { sort: new Map([['b', -1], a]) }",
  "x = { order: new Map([«['b', 2]», «['a', 3]»]) }",
  "x = { alias: new Map([«['a/b', 1]», «['a', 1]»]) }",
])

rows('one sure direction', 'sort-objects', [
  "x = { order: { rank: q.sort, id: 'ASC' } }",
  'x = { order: { rank, author: { name: Order.DESC } } }',
  'x = { sort: { rank, id: 1 } }',
  "query.orderBy({ rank, id: up ? 'asc' : other })",
  'x = { populateOrderBy: { loans: { year: QueryOrder.DESC, month } } }',
  "x = { sort: { «field: 'name'», «direction: 'asc'» } }",
  "x = { key: { «b: 'asc'», «a» } }",
])

rows('Drizzle', 'sort-objects', [
  'db.insert(t).select(db.select({ b, a }).from(s))',
  'db.insert(t).select(qb => qb.select({ b, a }).from(s))',
  'db.select({ b, a }).from(s).where(x).unionAll(other)',
  "import { union as both } from 'drizzle-orm/pg-core'; const columns = { b, a }; both(x, db.selectDistinctOn([a], columns).from(s))",
  'const all = db.select({ b, a }).from(s), some = all.where(x); other.except(some)',
  'let query; query = db.select({ b, a }).from(s); query.union(other)',
  'const query = () => db.select({ b, a }).from(s); query().union(other)',
  `db.select({ b, a }).from(s)${'.where(x)'.repeat(60)}`,
  "import { pgTable } from 'drizzle-orm/pg-core'; const t = pgTable('t', { b, a }); db.insert(t).select(x)",
  "const t = schema.table('t', { b, a }); db.select().from(t).union(x)",
  "const t = schema.table('t', { «b», «a» }); db.insert(t).values(x); db.select().from(t); f(t)",
  'await db.select({ «b», «a» }).from(s)',
  'const one = db.select({ «b», «a» }).from(s); db.select({ one }); one.then(f)',
  "pgEnum('rank', { b: 'b', a: 'a' })",
])

rows('an enum of a database', 'sort-enums', [
  "import { pgEnum as make } from 'drizzle-orm/pg-core'; enum E { B = 'b', A = 'a' } make('e', E)",
  "enum E { B = 'b', A = 'a' } require('drizzle-orm/mysql-core').mysqlEnum(E)",
  "enum E { «B = 'b'», «A = 'a'» } register('e', E)",
])

const CLIPANION = "import { Option as O } from 'clipanion';"

rows('fields', 'sort-classes', [
  "import { PrimaryColumn as Key } from 'typeorm'; class C { @Key() b; @Key() a; }",
  'class C { @orm.PrimaryKey() b; @PrimaryKey a; }',
  'class C { «@PrimaryKey() b;» «a;» }',
  `${CLIPANION} class C { b = O.String({ required: false }); a = O.Rest(); }`,
  `${CLIPANION} class C { «b = O.String();» «a = O.String('--a');» }`,
  "import { args as a } from '@adonisjs/core/ace'; class C { @a.string() b; @a.spread() a; }",
  'class C { «@args.string() b;» «@flags.string() a;» }',
])

rows('citty', 'sort-objects', [
  "const b = { type: 'positional' as const }; x = { args: { b, a: { ...b } } }",
  "const { defineCommand } = require('citty'); defineCommand({ args: { b, a: { type } } })",
  "import { parseArgs } from 'citty'; parseArgs(raw, { b, a })",
  "x = { args: { «b: { type: 'positional' }», «a: { type: 'boolean' }» } }",
  'x = { args: { «b», «a» } }',
])

rows('structs', 'sort-objects', [
  "const { Struct } = require('restructure'); new Struct({ b, a })",
  "import r from 'restructure'; new r.VersionedStruct(r.uint8, { 0: { b, a } })",
  "import * as borsh from 'borsh'; borsh.deserialize({ option: { struct: { b, a } } }, bytes)",
  "x = { struct: { b: 'u8', a } }",
  "require('koffi').struct('Point', { b, a })",
  "import * as d from 'typegpu/data'; d.struct({ b, a })",
  "import { d } from 'typegpu'; d.unstruct({ b, a })",
  "import { serialize } from 'borsh'; serialize(schema, { «b», «a» })",
  "require('koffi').union({ «b», «a» })",
  'new Struct({ «b», «a» })',
  'd.struct({ «b», «a» })',
  'x = { struct: { «b», «a» } }',
])

rows('tables', 'sort-objects', [
  "const rows = []; rows.push({ b, a }); require('papaparse').unparse(rows)",
  'Papa.unparse({ data: list.map(() => ({ b, a })) })',
  "import { utils } from 'xlsx'; utils.sheet_add_json(sheet, [{ b, a }])",
  "import { stringify as csv } from 'csv-stringify/sync'; csv(rows, { columns: { b, a } })",
  "const { stringify } = require('csv'); const out = stringify(); out.write({ b, a })",
  'Papa.unparse(rows, { «quotes», «header» })',
  'XLSX.utils.json_to_sheet(rows, { «skipHeader», «origin» })',
  "import { stringify } from 'csv-stringify'; stringify({ «quoted», «header» })",
  'out.write({ «b», «a» })',
])

rows('XML', 'sort-objects', [
  'builder.buildObject({ root: [{ item: { b, a } }] })',
  "const { XMLBuilder: B } = require('fast-xml-parser'); const maker = new B(); maker.build({ root: { b, a } })",
  'class C { maker = new XMLBuilder(); m() { this.maker.build({ b, a }) } }',
  "import { maker } from './xml'; maker.build({ b, a })",
  'new XMLBuilder({ «format», «arrayNodeName» })',
  'new XMLBuilder(); new Factory().build({ «b», «a» })',
  'esbuild.build({ «b», «a» })',
])

rows('Effect', 'sort-objects', [
  "import * as E from 'effect/Effect'; E.all({ b, a })",
  "const { Effect } = require('effect'); Effect.all({ b, a })",
  "import { Effect } from 'effect'; Effect.all(steps, { «mode», «concurrency» })",
])

rows('Prism', 'sort-objects', [
  'Prism.languages.x = { b, a }',
  "import P from 'prismjs'; P.languages['x'] = { b, a }",
  "import { languages } from 'prismjs'; languages.x = { b, a }",
  '(function (Prism) { const inside = { b, a }; Prism.languages.x = { y: { inside } } })(Prism)',
  "(function (P) { P.languages.insertBefore('x', 'y', { b, a }) })(Prism)",
  "Prism.languages.extend('clike', { b, a })",
  "import { tokenize } from 'prismjs'; tokenize(text, { b, a })",
  'add({ b: [{ pattern }], a }, Prism.languages.x)',
  "x = { inside: { b: RegExp('b'), a } }",
  'Prism.languages.x = { y: { «pattern: /y/», «greedy: true» } }',
  'x = { languages: { en: { «b», «a» } } }',
  'x = { «b: /b/», «a: /a/» }',
])

describe('in another file', () =>
  projectTable(
    [
      [
        'a query of a union',
        {
          'a.ts':
            'export const query = db.select({ b, a }).from(s)\nexport const other = db.select({ «b», «a» }).from(s)',
          'b.ts': "import { query } from './a'\nunion(query, x)",
        },
      ],
      [
        'a query that starts a union',
        {
          'a.ts': 'export const query = db.select({ b, a }).from(s)',
          'b.ts': "import { query } from './a'\nquery.union(x)",
        },
      ],
      [
        'a table that a select fills',
        {
          'a.ts':
            "export const t = schema.table('t', { b, a })\nexport const u = schema.table('u', { «b», «a» })",
          'b.ts': "import { t, u } from './a'\ndb.insert(t).select(x)\ndb.insert(u).values(x)",
        },
      ],
      [
        'a grammar',
        {
          'a.ts': 'export const grammar = { b, a }\nexport const other = { «b», «a» }',
          'b.ts': "import { grammar } from './a'\nPrism.languages.x = grammar",
        },
      ],
    ],
    { rules: { 'sort-objects': [] } },
  ))

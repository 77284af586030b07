// The text of dist/index.d.ts, as a user's compiler and editor see it.

import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'

import plugin from '../index.ts'
import { pluginTypes } from '../scripts/types/plugin-types.ts'
import { optionSchemasOf } from '../utils/rule/define-sort-rule.ts'

/** Rows of `[type, right options, wrong options]`. */
const ROWS = [
  ['Objects', "{ order: 'desc' }", "{ order: 'up' }"],
  ['Objects', '{ ignoreCase: true }', '{ ignoreCase: true, misspelt: true }'],
  ['Objects', '{ styledComponents: false }', '{ mergeDuplicates: true }'],
  ['Imports', "{ type: 'type-import-first' }", "{ type: 'usage' }"],
  ['Modules', "{ type: 'usage' }", "{ type: 'type-import-first' }"],
  ['Imports', "{ fallbackSort: { sortBy: 'path' } }", "{ fallbackSort: { sortBy: 'value' } }"],
  ['Imports', "{ tsconfig: { rootDir: '.' } }", "{ tsconfig: { filename: 'a' } }"],
  [
    'Imports',
    "{ internalPattern: ['a', { pattern: 'b' }] }",
    "{ internalPattern: [{ flags: 'i' }] }",
  ],
  ['Maps', "{ newlinesInside: 'newlinesBetween' }", "{ newlinesBetween: 'newlinesBetween' }"],
  ['Maps', '{ newlinesBetween: { min: 1 } }', '{ newlinesBetween: { min: 1, max: 2 } }'],
  ['Sets', "{ groups: [{ group: 'a', pinned: true }] }", '{ groups: [{ pinned: true }] }'],
  ['Sets', "{ customGroups: [{ groupName: 'a' }] }", "{ customGroups: [{ order: 'asc' }] }"],
  [
    'Classes',
    "{ customGroups: [{ groupName: 'a', anyOf: [{ modifiers: ['static'] }] }] }",
    "{ customGroups: [{ groupName: 'a', anyOf: [{ modifiers: ['export'] }] }] }",
  ],
  ['Enums', "{ partitionByComment: { line: 'a' } }", '{ partitionByComment: { line: 1 } }'],
  ['SwitchCase', "{ type: 'natural' }", '{ partitionByNewLine: true }'],
  ['PackageJson', '{ sortFields: false }', '{ sortFields: 1 }'],
]

const text = pluginTypes()
const typeNameOf = rule => `${rule.replaceAll(/(?:^|-)(.)/g, (_, c) => c.toUpperCase())}Options`
const files = new Map([
  ['/index.d.ts', text],
  [
    '/record.ts',
    "export const f = (all: import('./index').SortSetsOptions): Record<string, unknown>[] => all",
  ],
  ...ROWS.flatMap(([type, ...both], row) =>
    both.map((options, side) => [
      `/${row}-${side}.ts`,
      `export const options: import('./index').Sort${type}Options = [${options}]`,
    ]),
  ),
])

let checker, exported, program
beforeAll(() => {
  const options = { lib: ['lib.es5.d.ts'], module: ts.ModuleKind.Preserve, strict: true, types: [] }
  const host = ts.createCompilerHost(options)
  host.fileExists = name => files.has(name) || ts.sys.fileExists(name)
  host.readFile = name => files.get(name) ?? ts.sys.readFile(name)
  program = ts.createProgram([...files.keys()], options, host)
  checker = program.getTypeChecker()
  exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile('/index.d.ts')),
  )
})

function errorsIn(name) {
  const file = program.getSourceFile(name)
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  )
}

test('compiles, and stays small', () => {
  expect(errorsIn('/index.d.ts')).toEqual([])
  expect(Buffer.byteLength(text)).toBeLessThan(80_000)
})

test('exports no helper type', () => {
  expect(exported.map(({ name }) => name).sort()).toEqual(
    ['configs', 'default', 'meta', 'rules', ...Object.keys(plugin.rules).map(typeNameOf)].sort(),
  )
})

test('options can be passed on as plain records', () => {
  expect(errorsIn('/record.ts')).toEqual([])
})

test.each(ROWS.map((row, index) => [...row, index]))(
  'Sort%sOptions takes %s, and refuses %s',
  (_type, _right, _wrong, row) => {
    expect(errorsIn(`/${row}-0.ts`)).toEqual([])
    expect(errorsIn(`/${row}-1.ts`)).toHaveLength(1)
  },
)

test.each(Object.entries(plugin.rules))('%s has its own options and defaults', (name, rule) => {
  const list = checker.getDeclaredTypeOfSymbol(exported.find(one => one.name === typeNameOf(name)))
  const shown = checker.getPropertiesOfType(list.getNumberIndexType()).map(option => {
    const tag = option.getJsDocTags().find(({ name }) => name === 'default')
    return [option.name, tag && JSON.parse(ts.displayPartsToString(tag.text))]
  })
  const options = Object.keys(optionSchemasOf(rule)[0].properties)
  expect(Object.fromEntries(shown)).toStrictEqual(
    Object.fromEntries(options.map(option => [option, rule.defaultOptions[0][option]])),
  )
})

import fc from 'fast-check'
import { expect, it } from 'vitest'

import { behaviourOf } from '../support/behaviour.ts'
import { fix } from '../support/lint.ts'
import { SCALE } from './scale.ts'

const RUNS = 60 * SCALE
const NAMES = [...'abcdefghijkl']

/** The rule cannot see into `host`, which stands for another module. */
const HOST = `
const host = {
  call: holder => holder.read(),
  grow: items => items.push(1),
  level: 0,
  raise: () => ++host.level,
}
`
const HEAD = 'let count = 0\nlet items = []'

/**
 * Each gives a declaration of `name`, and an expression that gets a number from it. `value` gets
 * one from an earlier declaration.
 */
const KINDS = [
  name => [`const ${name} = 1`, name],
  name => [`export const ${name} = 2`, name],
  (name, value) => [`const ${name} = ${value} + 1`, name],
  (name, value) => [`const ${name} = () => ${value}`, `${name}()`],
  (name, value) => [`const ${name} = { read: () => ${value} }`, `${name}.read()`],
  (name, value) => [`const ${name} = { get x() { return ${value} } }`, `${name}.x`],
  (name, value) => [`const ${name} = { valueOf: () => ${value} }`, `+${name}`],
  (name, value) => [`const ${name} = JSON.stringify({ toJSON: () => ${value} })`, `+${name}`],
  (name, value) => [`const ${name} = host.call({ read: () => ${value} })`, name],
  (name, value) => [`const ${name} = ((_, f) => f())\`\${() => ${value}}\``, name],
  (name, value) => [`function ${name}() { return ${value} }`, `${name}()`],
  (name, value) => [`class ${name} { x = ${value} }`, `new ${name}().x`],
  (name, value) => [`class ${name} { static x = ${value} }`, `${name}.x`],
  (name, value) => [`class ${name} { static [${value}] = 1 }`, `+Object.keys(${name})[0]`],
  (name, value) => [
    `class ${name} { static x = +this; static valueOf() { return ${value} } }`,
    `${name}.x`,
  ],
  (name, value) => [`class ${name} extends (class { static x = ${value} }) {}`, `${name}.x`],
  (name, value) => [`enum ${name} { X = ${value} }`, `${name}.X`],
  name => [`const ${name} = count++`, name],
  name => [`const ${name} = count`, name],
  name => [`const ${name} = host.raise()`, name],
  name => [`const ${name} = host.level`, name],
  name => [`const ${name} = host.grow(items)`, name],
  name => [`const ${name} = String(items)`, `${name}.length`],
]

const OPTIONS = [
  {},
  { sortArrowFunctions: true },
  { groups: ['unknown'] },
  { groups: ['class', 'enum', 'function'] },
  { groups: ['unknown'], order: 'desc', useExperimentalDependencyDetection: false },
  { type: 'usage' },
]

function programOf([names, picks]) {
  const values = ['0']
  const declarations = names.map((name, index) => {
    const [kind, earlier] = picks[index]
    const [declaration, value] = KINDS[kind](name, values[earlier % values.length])
    values.push(value)
    return declaration
  })
  return { declarations, end: `log(${values.join(', ')})` }
}

const programs = fc
  .tuple(
    fc.shuffledSubarray(NAMES, { minLength: 6 }),
    fc.array(fc.tuple(fc.nat(KINDS.length - 1), fc.nat(100)), {
      maxLength: NAMES.length,
      minLength: NAMES.length,
    }),
  )
  .map(programOf)

it('sorting constants keeps what a program does', { timeout: 60_000 * SCALE }, async () => {
  let [atRisk, changed] = [0, 0]
  const property = fc.asyncProperty(
    fc.noBias(programs),
    fc.constantFrom(...OPTIONS),
    async ({ declarations, end }, options) => {
      const write = lines => [HEAD, ...lines, end].join('\n')
      const code = write(declarations)
      const before = await behaviourOf(HOST + code)
      expect(before.join()).not.toContain('throws')
      const rules = { 'sort-modules': [{ alsoSort: ['constant'], ...options }] }
      const { left, output } = fix(code, { rules })
      expect(left).toEqual([])
      expect(await behaviourOf(HOST + output)).toEqual(before)
      if (output !== code) changed++
      const reversed = await behaviourOf(HOST + write(declarations.toReversed()))
      if (String(reversed) !== String(before)) atRisk++
    },
  )
  await fc.assert(property, { numRuns: RUNS, seed: 1 })
  expect(changed, 'inputs that the fix changed').toBeGreaterThan(RUNS * 0.7)
  expect(atRisk, 'inputs that another order would break').toBeGreaterThan(RUNS * 0.7)
})

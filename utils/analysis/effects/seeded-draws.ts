// With a seed, the order of the draws from a random generator decides each value.

import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { isField, unwrap, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { memberBehind } from '../values/callees.ts'
import { propertyOf } from '../values/places.ts'
import { qualifiedNameOf } from '../values/qualified-names.ts'
import { resolve } from '../values/variables.ts'

/** Functions are known by their qualified names. */
interface Seeding {
  /** What draws from then on. Without this, the generator is the result of the call. */
  draws?: RegExp
  /** With fewer, the call is no such seeding. */
  fewestArguments: number
  library: string
  seeds: RegExp
}

const SEEDINGS: Seeding[] = [
  {
    draws: /^(?:@faker-js\/)?faker[./]/,
    fewestArguments: 1,
    library: 'faker',
    seeds: /^(?:@faker-js\/)?faker\b.*\.seed$/,
  },
  { fewestArguments: 1, library: 'faker', seeds: /^@faker-js\/faker\.(?:Simple)?Faker$/ },
  { fewestArguments: 1, library: 'chance', seeds: /^chance(?:\.Chance)?$/ },
  { fewestArguments: 1, library: 'seedrandom', seeds: /^seedrandom(?:$|[./])|\.Math\.seedrandom$/ },
  // `seedrandom(seed, { global: true })` and `Math.seedrandom(seed)` replace `Math.random`.
  { draws: /\.Math\.random$/, fewestArguments: 2, library: 'seedrandom', seeds: /^seedrandom$/ },
  {
    draws: /\.Math\.random$/,
    fewestArguments: 1,
    library: 'seedrandom',
    seeds: /\.Math\.seedrandom$/,
  },
]

const NAMES_LIBRARY = new RegExp(SEEDINGS.map(({ library }) => library).join('|'))

/** `const a = a.b` has no end. */
const MOST_MEMBERS = 8

/** The name of a variable, or of a property of any object. */
function lastNameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return propertyOf(node)
  return node.type === 'Identifier' ? node.name : undefined
}

/** The name that a value is stored under. */
function holderOf(value: Node): string | undefined {
  const parent = withWrappers(value).parent!
  if (parent.type === 'ConditionalExpression' || parent.type === 'LogicalExpression')
    return holderOf(parent)
  if (parent.type === 'VariableDeclarator') return lastNameOf(parent.id)
  if (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern')
    return lastNameOf(parent.left)
  return parent.type === 'Property' || isField(parent)
    ? staticKeyOf(parent.key, parent.computed)
    : undefined
}

/** The seedings of shared generators, and the libraries of the others by the names that hold them. */
const generatorsOf = perFile(source => {
  const held = new Map<string | undefined, string>()
  const shared = new Set<Seeding>()
  if (!NAMES_LIBRARY.test(source.text)) return { held, shared }
  walk(source.code.ast, source, node => {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return true
    const name = qualifiedNameOf(node.callee, source)
    for (const seeding of SEEDINGS) {
      if (node.arguments.length < seeding.fewestArguments || !seeding.seeds.test(name)) continue
      if (seeding.draws) shared.add(seeding)
      else held.set(holderOf(node), seeding.library)
    }
    return true
  })
  held.delete(undefined)
  return { held, shared }
})

/** The library, if an expression is a generator that its file seeds, or a method of one. */
export function seededLibraryOf(expression: Node, source: Source): string | undefined {
  const { held, shared } = generatorsOf(source)
  for (const { draws, library } of shared)
    if (draws!.test(qualifiedNameOf(expression, source))) return library
  let node: Node | undefined = held.size > 0 ? expression : undefined
  for (let step = 0; node && step < MOST_MEMBERS; step++) {
    const value = resolve(node, source)
    const names = [lastNameOf(unwrap(node)), lastNameOf(value), holderOf(value)]
    const name = names.find(each => held.has(each))
    if (name) return held.get(name)
    node = memberBehind(value, source)?.object
  }
  return undefined
}

// Where a Vue, Svelte or Astro component gets hold of its props.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { isFunction } from '../../source/ast.ts'
import { bindingsOf, staticKeyOf } from '../../source/names.ts'
import { statementsOf } from '../../source/parsers/trees.ts'
import { isPropertyKey } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { propertyOf } from '../values/places.ts'

const PROPS = {
  /** The functions that return them. */
  calls: ['$props', 'defineProps', 'useAttrs', 'withDefaults'],
  /** The keys under which `this`, or the context of `setup`, has them. */
  members: ['$attrs', '$props', 'attrs'],
  /** The function that returns a ref of one prop, and the prop that it means by default. */
  model: { call: 'defineModel', prop: 'modelValue' },
  names: ['$$props', '$$restProps', '$attrs', '$props'],
  /** The global that has them as its `props`. */
  owner: 'Astro',
  /** The options of a component whose first parameter they are. */
  receivers: ['data', 'setup'],
}

function nameIn(node: Node | null | undefined): string {
  return node?.type === 'Identifier' ? node.name : ''
}

function isWholeProps(node: Node): boolean {
  if (node.type === 'CallExpression') return PROPS.calls.includes(nameIn(node.callee))
  if (node.type === 'MemberExpression') {
    const key = propertyOf(node) ?? ''
    return PROPS.members.includes(key) || (key === 'props' && nameIn(node.object) === PROPS.owner)
  }
  const isCalled = (node.parent as undefined | { callee?: Node })?.callee === node
  return PROPS.names.includes(nameIn(node)) && !isCalled && !isPropertyKey(node)
}

function targetIn({ computed, key, parent, value }: Ast.Property): Node | undefined {
  const name = staticKeyOf(key, computed) ?? ''
  if (parent.type !== 'ObjectPattern')
    return isFunction(value) && PROPS.receivers.includes(name) ? value.params[0] : undefined
  const owner = nameIn((parent.parent as { init?: Node }).init)
  return PROPS.members.includes(name) || (name === 'props' && owner === PROPS.owner)
    ? value
    : undefined
}

/** Svelte's `export let a` and `export { b as c }` take props, as `{ a, c: b }` would. */
function patternOfExports({ code }: Source): Node {
  const pairs = statementsOf(code.ast).flatMap((node): [Node, Node][] => {
    if (node.type !== 'ExportNamedDeclaration' || node.source) return []
    const { declaration, specifiers } = node
    return declaration
      ? bindingsOf(declaration).map(name => [name, name])
      : specifiers.map(({ exported, local }) => [exported, local])
  })
  const properties = pairs.map(([key, value]) => ({
    computed: false,
    key,
    type: 'Property',
    value,
  }))
  return { properties, type: 'ObjectPattern' } as Node
}

const placesOf = perFile(source => {
  const models: { call: Node; prop: string }[] = []
  const reads: Node[] = []
  const targets = source.filename.endsWith('.svelte') ? [patternOfExports(source)] : []
  walk(source.code.ast, source, node => {
    const target = node.type === 'Property' && targetIn(node)
    if (target) targets.push(target)
    if (isWholeProps(node)) reads.push(node)
    if (node.type !== 'CallExpression' || nameIn(node.callee) !== PROPS.model.call) return
    const [name] = node.arguments
    const prop = name?.type === 'Literal' ? String(name.value) : PROPS.model.prop
    models.push({ call: node, prop })
  })
  return { models, reads, targets }
})

/** The expressions that are the whole props object. */
export function propsReadsOf(source: Source): Node[] {
  return placesOf(source).reads
}

/** The patterns that are given the props object. */
export function propsTargetsOf(source: Source): Node[] {
  return placesOf(source).targets
}

/** The calls that give a ref of one prop. */
export function propRefsOf(source: Source): { call: Node; prop: string }[] {
  return placesOf(source).models
}

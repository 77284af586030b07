// Where a Vue, Svelte or Astro component gets hold of its props.

import type { Node } from '../../source/ast.ts'

import { isFunction } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { isPropertyKey } from '../../source/scope.ts'
import { perFile, textOf } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'

const PROPS = {
  calls: ['$props', 'defineProps', 'useAttrs'],
  members: ['$attrs', '$props'],
  names: ['$$props', '$$restProps', '$attrs', '$props'],
}

/** The expressions that are the whole props object. */
export const propsReadsOf = perFile(source => {
  const reads: Node[] = []
  walk(source.code.ast, source, node => {
    if (node.type === 'CallExpression' && PROPS.calls.includes(textOf(node.callee, source))) reads.push(node)
    if (node.type === 'Identifier' && PROPS.names.includes(node.name) && !isPropertyKey(node)) reads.push(node)
    if (node.type === 'MemberExpression' && textOf(node, source) === 'Astro.props') reads.push(node)
  })
  return reads
})

/** The patterns that are given the props object. */
export const propsTargetsOf = perFile(source => {
  const targets: Node[] = []
  walk(source.code.ast, source, node => {
    if (node.type === 'Property' && isFunction(node.value) && staticKeyOf(node.key, node.computed) === 'setup')
      targets.push(...node.value.params.slice(0, 1))
  })
  return targets
})

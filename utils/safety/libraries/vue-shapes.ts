// Tests for the parts of a Vue component.

import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { constantOf } from '../../analysis/values/constants.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { addAll } from '../../base/collections.ts'
import { placeInProjectOf } from '../../project/find-project.ts'
import { closest, isFunction, isIdentifier, withExport, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { readersOf, variableNamedBy } from '../../source/scope.ts'
import { perFile, textOf } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'

export const VUE_FILE = /\.vue$/

/** The values that an object may have under a key. A spread stands for what it may bring. */
function valuesUnder(key: string, expression: Node | null | undefined, source: Source): Node[] {
  const object = expression && resolve(expression, source)
  if (object?.type !== 'ObjectExpression') return []
  return object.properties.flatMap((each): [] | Node => {
    if (each.type !== 'Property') return each
    return staticKeyOf(each.key, each.computed) === key ? each.value : []
  })
}

export function isImmediateWatcher({ value }: Item, source: Source): boolean {
  const node = value && resolve(value, source)
  return (node?.type === 'ArrayExpression' ? node.elements : [node]).some(watcher =>
    valuesUnder('immediate', watcher, source).some(flag => constantOf(flag, source) !== false),
  )
}

/** Vue 3 gives a default the props as its argument, and Vue 2 as `this`. */
function readsProps(fallback: Node, source: Source): boolean {
  const node = resolve(fallback, source)
  return isFunction(node) && (node.params.length > 0 || /\bthis\b/.test(textOf(node, source)))
}

export function hasDefaultThatReadsProps({ value }: Item, source: Source): boolean {
  // The default of a prop that is a function is its value, so Vue does not call it.
  if (valuesUnder('type', value, source).some(type => isIdentifier(type, 'Function'))) return false
  return valuesUnder('default', value, source).some(fallback => readsProps(fallback, source))
}

/** The keys given to `withDefaults` whose default reads the props. */
const keysThatReadProps = perFile(source => {
  const keys = new Set<string | undefined>()
  if (!source.text.includes('withDefaults')) return keys
  walk(source.code.ast, source, node => {
    if (node.type !== 'CallExpression' || !isIdentifier(node.callee, 'withDefaults')) return
    const defaults = node.arguments[1] && resolve(node.arguments[1], source)
    for (const each of defaults?.type === 'ObjectExpression' ? defaults.properties : []) {
      if (each.type === 'Property' && readsProps(each.value, source))
        keys.add(staticKeyOf(each.key, each.computed))
    }
  })
  return keys
})

export function isGivenDefaultThatReadsProps({ key }: Item, source: Source): boolean {
  return keysThatReadProps(source).has(key)
}

/** Whether a `.vue` file imports an export of this file, also through files that pass it on. */
function isImportedByComponent(name: string, source: Source): boolean {
  const place = placeInProjectOf(source)
  if (!place) return false
  const files = new Set([place.file])
  for (const file of files) {
    const importers = place.project.importersOf(file, name, true) ?? []
    if (importers.some(each => VUE_FILE.test(each))) return true
    addAll(files, importers)
  }
  return false
}

/** A type inside one of these is that of an item, a parameter or a result, and not of a prop. */
const NESTS_TYPES = /^TS(?:Array|Constructor|Function|Tuple)Type$/

function endsType({ type }: Node): boolean {
  return NESTS_TYPES.test(type) || /(?:Declaration|Expression)$/.test(type)
}

/** Whether the list is part of a type that Vue's compiler may turn into props. */
export function isInTypeOfProps([first]: Item[], source: Source): boolean {
  const types = new Set([first!.element.list.container])
  for (const type of types) {
    const owner = closest(type, endsType)
    if (owner?.type === 'CallExpression') {
      if (/^define(?:Model|Props)$/.test(textOf(owner.callee, source))) return true
    } else if (
      owner?.type === 'TSInterfaceDeclaration' ||
      owner?.type === 'TSTypeAliasDeclaration'
    ) {
      const variable = variableNamedBy(owner.id, source)
      const uses = variable ? readersOf(variable, source) : []
      const isExported =
        withExport(owner) !== owner || uses.some(({ parent }) => parent?.type === 'ExportSpecifier')
      if (isExported && isImportedByComponent(owner.id.name, source)) return true
      addAll(types, uses)
    }
  }
  return false
}

export function isDefaultExport([first]: Item[]): boolean {
  const { parent } = withWrappers(first!.element.list.container)
  return parent?.type === 'ExportDefaultDeclaration'
}

/** Whether eslint-plugin-vue takes the object for a component although no call is around it. */
export function standsForComponent(items: Item[], { code, filename }: Source): boolean {
  if (isDefaultExport(items) && /\.(?:jsx|vue)$/.test(filename)) return true
  const lineAbove = code.lines[items[0]!.element.list.container.loc.start.line - 2]
  return !!lineAbove?.includes('@vue/component')
}

import type { Matcher } from '../../base/matcher.ts'
import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Place } from '../values/places.ts'

import { flatMap } from '../../base/collections.ts'
import { decoratorsOf, isField, isFunction, isIdentifier, isThis } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { TYPE_KEYS } from '../../source/parsers/trees.ts'
import { isPropertyKey, isReference } from '../../source/scope.ts'
import { walk } from '../../source/walk.ts'
import { destructuredBy, isBoundThis, isObjectOfMember, isWritten } from '../uses/syntax.ts'
import { aliasesOf } from '../values/aliases.ts'
import { calleesOf, mayCallParameter } from '../values/callees.ts'
import { lookUp } from '../values/members.ts'
import { placeOf, propertyOf, withProperties } from '../values/places.ts'
import { addCallEffects, siteOf } from './call-effects.ts'
import { isDrained } from './iterators.ts'
import { OwnEffects } from './own-effects.ts'
import { activityOf, MAY_WRITE, mayBeAccessor } from './quick-check.ts'
import { isIgnoredCall } from './skips.ts'

const SKIPPED_KEYS = new Set(['implements', ...TYPE_KEYS])

function isInstanceField(node: Node): boolean {
  return isField(node) && !node.static
}

/** Finds the own effects of code in one file, and remembers them for each node. */
export class EffectReader {
  readonly #cache = new Map<Node, OwnEffects>()
  readonly #isIgnored: Matcher | undefined
  readonly #source: Source

  /** `isIgnored` picks the calls that are known not to run their callbacks. */
  constructor(source: Source, isIgnored: Matcher | undefined) {
    this.#isIgnored = isIgnored
    this.#source = source
  }

  /** What evaluating a node does. A function does nothing until it is called. */
  effectsOf(root: Node): OwnEffects {
    let effects = this.#cache.get(root)
    if (!effects) {
      effects = new OwnEffects()
      // The quick check misses that `{ a }` in a pattern assigns to `a`, so a pattern is always
      // walked.
      if (root.parent?.type === 'ObjectPattern' || activityOf(root, this.#source) === MAY_WRITE)
        this.#walk(root, effects)
      else effects.addReads(() => this.#walk(root, new OwnEffects()).reads)
      this.#cache.set(root, effects)
    }
    return effects
  }

  #walk(root: Node, effects: OwnEffects): OwnEffects {
    walk(root, this.#source, (node, key) => {
      if (SKIPPED_KEYS.has(key) || (key === 'value' && isInstanceField(node.parent!))) return false
      // Inner lists are checked first, so the effects of their entries may be known already.
      const isEntry = node.type === 'Property' || node.type === 'JSXAttribute'
      const known = isEntry && node !== root && this.#cache.get(node)
      if (!known) return this.#visit(node, effects)
      effects.include(known)
      return false
    })
    return effects
  }

  #visit(node: Node, effects: OwnEffects): boolean {
    if (isDrained(node, this.#source)) effects.change(node, aliasesOf(node, this.#source))
    switch (node.type) {
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        for (const decorator of flatMap(node.params, decoratorsOf)) this.#walk(decorator, effects)
        return false
      case 'AwaitExpression':
      case 'YieldExpression':
        effects.suspends = true
        break
      case 'CallExpression':
      case 'NewExpression':
        addCallEffects(
          siteOf(node.callee, node.arguments),
          this.#runsCallbacks(node),
          effects,
          this.#source,
        )
        break
      case 'Decorator': {
        const body = node.parent.parent
        const target = body?.type === 'ClassBody' ? [body] : []
        addCallEffects(siteOf(node.expression, target), false, effects, this.#source)
        break
      }
      case 'Identifier':
      case 'JSXIdentifier':
      case 'ThisExpression':
        if (!isPropertyKey(node) && !isObjectOfMember(node) && !isBoundThis(node))
          this.#use(node, effects)
        return false
      case 'ImportExpression':
        effects.isOpaque = true
        break
      case 'MemberExpression':
        this.#access(node, effects)
        break
      case 'Property': {
        const object = destructuredBy(node.parent)
        if (object)
          this.#callAccessors(object, staticKeyOf(node.key, node.computed), false, effects)
        break
      }
      case 'SpreadElement':
        this.#readInside(node.argument, effects)
        break
      case 'TaggedTemplateExpression':
        addCallEffects(
          siteOf(node.tag, [node.quasi, ...node.quasi.expressions]),
          false,
          effects,
          this.#source,
        )
        break
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return false
      case 'VariableDeclarator':
        if (node.init && node.id.type !== 'Identifier') this.#readInside(node.init, effects)
        break
      default:
    }
    return true
  }

  #readInside(object: Node, effects: OwnEffects): void {
    effects.addReads(() => withProperties(aliasesOf(object, this.#source)))
  }

  #use(name: Node, effects: OwnEffects): void {
    const find = (): Place[] =>
      isThis(name) || isReference(name, this.#source) ? [placeOf(name, this.#source)!] : []
    if (isWritten(name)) effects.assigns.push(...find())
    else effects.addReads(find)
  }

  #runsCallbacks(node: Ast.CallExpression | Ast.NewExpression): boolean {
    if (node.type === 'CallExpression') return !isIgnoredCall(node, this.#isIgnored)
    return (
      isIdentifier(node.callee, 'Promise') ||
      calleesOf(node.callee, this.#source).callables.some(callable =>
        mayCallParameter(callable, this.#source),
      )
    )
  }

  #access(member: Ast.MemberExpression, effects: OwnEffects): void {
    const source = this.#source
    const writes = isWritten(member)
    if (!isObjectOfMember(member)) {
      if (writes) effects.change(member.object, aliasesOf(member, source))
      else this.#readInside(member, effects)
    }
    this.#callAccessors(member.object, propertyOf(member), writes, effects)
  }

  #callAccessors(
    object: Node,
    name: string | undefined,
    writes: boolean,
    effects: OwnEffects,
  ): void {
    const source = this.#source
    if (!mayBeAccessor(name, source)) return
    const { isCut = false, members } = lookUp(object, name, source)
    effects.isCut ||= isCut
    for (const { kind, value } of members) {
      if (!isFunction(value) || kind === 'value' || (kind === 'set' && !writes)) continue
      effects.calls.push({ callable: value, given: [], isUncertain: false, object, source })
    }
  }
}

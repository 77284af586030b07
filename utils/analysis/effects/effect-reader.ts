import type { Matcher } from '../../base/matcher.ts'
import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Place } from '../values/places.ts'

import { flatMap } from '../../base/collections.ts'
import { decoratorsOf, isField, isFunction, isIdentifier, isThis } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { isKey, isReference } from '../../source/scope.ts'
import { walk } from '../../source/walk.ts'
import { destructuredBy, isBoundThis, isObjectOfMember, isWritten } from '../uses/syntax.ts'
import { calleesOf, mayCallParameter } from '../values/callees.ts'
import { lookUp } from '../values/members.ts'
import { aliasesOf, placeOf, propertyOf, withProperties } from '../values/places.ts'
import { scanCall, siteOf } from './call-effects.ts'
import { OwnEffects } from './own-effects.ts'
import { activityOf, ACTS, mayBeAccessor } from './quick-check.ts'
import { isIgnoredCall, TYPE_SYNTAX } from './skips.ts'

const TYPE_KEYS = new Set(['implements', ...TYPE_SYNTAX.map(spot => spot.slice(1))])

function isInstanceField(node: Node): boolean {
  return isField(node) && !node.static
}

/** Scans the code of one file, each piece once. */
export class EffectReader {
  readonly #isIgnored: Matcher | undefined
  readonly #scans = new Map<Node, OwnEffects>()
  readonly #source: Source

  /** `isIgnored` picks the calls that are known not to run their callbacks. */
  constructor(source: Source, isIgnored: Matcher | undefined) {
    this.#isIgnored = isIgnored
    this.#source = source
  }

  /** What evaluating a node does. A function does nothing until it is called. */
  scan(root: Node): OwnEffects {
    let scan = this.#scans.get(root)
    if (!scan) {
      scan = new OwnEffects()
      // The glance does not count what a pattern binds.
      if (root.parent?.type === 'ObjectPattern' || activityOf(root, this.#source) === ACTS)
        this.#walk(root, scan)
      else scan.addReads(() => this.#walk(root, new OwnEffects()).reads)
      this.#scans.set(root, scan)
    }
    return scan
  }

  #walk(root: Node, scan: OwnEffects): OwnEffects {
    walk(root, this.#source, (node, key) => {
      if (TYPE_KEYS.has(key) || (key === 'value' && isInstanceField(node.parent!))) return false
      // Nested lists are scanned before the ones around them.
      const isEntry = node.type === 'Property' || node.type === 'JSXAttribute'
      const known = isEntry && node !== root && this.#scans.get(node)
      if (!known) return this.#visit(node, scan)
      scan.include(known)
      return false
    })
    return scan
  }

  #visit(node: Node, scan: OwnEffects): boolean {
    switch (node.type) {
      case 'ArrowFunctionExpression':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        for (const decorator of flatMap(node.params, decoratorsOf)) this.#walk(decorator, scan)
        return false
      case 'AwaitExpression':
      case 'YieldExpression':
        scan.suspends = true
        break
      case 'CallExpression':
      case 'NewExpression':
        scanCall(siteOf(node.callee, node.arguments), this.#runsCallbacks(node), scan, this.#source)
        break
      case 'Decorator': {
        const body = node.parent.parent
        const target = body?.type === 'ClassBody' ? [body] : []
        scanCall(siteOf(node.expression, target), false, scan, this.#source)
        break
      }
      case 'Identifier':
      case 'JSXIdentifier':
      case 'ThisExpression':
        if (!isKey(node) && !isObjectOfMember(node) && !isBoundThis(node)) this.#use(node, scan)
        return false
      case 'ImportExpression':
        scan.isOpaque = true
        break
      case 'MemberExpression':
        this.#access(node, scan)
        break
      case 'Property': {
        const object = destructuredBy(node.parent)
        if (object) this.#callAccessors(object, staticKeyOf(node.key, node.computed), false, scan)
        break
      }
      case 'SpreadElement':
        this.#readInside(node.argument, scan)
        break
      case 'TaggedTemplateExpression':
        scanCall(
          siteOf(node.tag, [node.quasi, ...node.quasi.expressions]),
          false,
          scan,
          this.#source,
        )
        break
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return false
      case 'VariableDeclarator':
        if (node.init && node.id.type !== 'Identifier') this.#readInside(node.init, scan)
        break
      default:
    }
    return true
  }

  #readInside(object: Node, scan: OwnEffects): void {
    scan.addReads(() => withProperties(aliasesOf(object, this.#source)))
  }

  #use(name: Node, scan: OwnEffects): void {
    const find = (): Place[] =>
      isThis(name) || isReference(name, this.#source) ? [placeOf(name, this.#source)!] : []
    if (isWritten(name)) scan.assigns.push(...find())
    else scan.addReads(find)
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

  #access(member: Ast.MemberExpression, scan: OwnEffects): void {
    const source = this.#source
    const writes = isWritten(member)
    if (!isObjectOfMember(member)) {
      if (writes) scan.writes.push(...aliasesOf(member, source))
      else this.#readInside(member, scan)
    }
    this.#callAccessors(member.object, propertyOf(member), writes, scan)
  }

  #callAccessors(object: Node, name: string | undefined, writes: boolean, scan: OwnEffects): void {
    const source = this.#source
    if (!mayBeAccessor(name, source)) return
    for (const { kind, value } of lookUp(object, name, source).members) {
      if (!isFunction(value) || kind === 'value' || (kind === 'set' && !writes)) continue
      scan.calls.push({ callable: value, given: [], isUncertain: false, object })
    }
  }
}

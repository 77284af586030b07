// Finds the code behind an expression in the whole project: through imports, barrels and base classes.

import type { ProjectReader } from '../../project/reader.ts'
import type { Ast, ClassNode, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Import } from './imports.ts'

import { append } from '../../base/collections.ts'
import { isComponentFile } from '../../project/component-files.ts'
import { closest, isClass, isFunction, unwrap } from '../../source/ast.ts'
import { isSignature } from '../../source/parsers/trees.ts'
import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { makesContext } from '../uses/props.ts'
import { WRAPS_COMPONENT } from '../uses/receivers.ts'
import { RESULT } from '../uses/trail.ts'
import { isBind, memberBehind } from '../values/callees.ts'
import { valueChildrenOf } from '../values/choices.ts'
import { functionMembersOf, membersOf } from '../values/member-index.ts'
import { classSideOf, thisOwnerOf } from '../values/places.ts'
import { qualifiedNameOf } from '../values/qualified-names.ts'
import { returnedBy } from '../values/returns.ts'
import { isReassigned, valuesOf } from '../values/variables.ts'
import { declaredClassOf, declaredClassOfMember } from './annotations.ts'
import { exportsOf } from './exports.ts'
import { importBehind } from './imports.ts'

/** A function, a class, a literal, another expression, or the `Program` of a component file. */
export interface Definition {
  node: Node
  source: Source
}

export interface Definitions {
  found: Definition[]
  /** Whether the expression can be nothing else. */
  isExact: boolean
}

/** What lies under some keys of a node. */
type Keys = readonly string[]

/** As a key: an instance of the class. */
const INSTANCE = 'prototype'

const MOST_STEPS = 500
const MOST_KEYS = 8

/** The reader has a doubt afterwards, if a file was out of reach or the search was too long. */
export function definitionsOf(
  expression: Node,
  source: Source,
  reader: ProjectReader,
): Definitions {
  return new Search(reader).from(expression, source)
}

/** The component in `memo(Menu)`, and the function in `f.bind(this)`: they get the same arguments. */
function wrappedBy(node: Node, source: Source): Node | undefined {
  if (node.type !== 'CallExpression') return undefined
  if (isBind(node.callee)) return node.arguments.length > 1 ? undefined : node.callee.object
  return WRAPS_COMPONENT.test(qualifiedNameOf(node.callee, source)) ? node.arguments[0] : undefined
}

class Search {
  readonly #found: Definition[] = []
  #isExact = true
  readonly #open: (Definition & { keys: Keys })[] = []
  readonly #reader: ProjectReader
  readonly #seen = new Map<Node, string[]>()

  constructor(reader: ProjectReader) {
    this.#reader = reader
  }

  from(expression: Node, start: Source): Definitions {
    this.#add(expression, [], start)
    for (const { keys, node, source } of this.#open) {
      if (this.#open.length > MOST_STEPS) this.#reader.doubt ??= { cause: 'too-much-text' }
      if (this.#reader.doubt) break
      this.#step(node, keys, source)
    }
    return { found: this.#found, isExact: this.#isExact && this.#found.length > 0 }
  }

  #add(expression: Node | null | undefined, keys: Keys, source: Source): void {
    if (!expression || keys.length > MOST_KEYS) return this.#giveUp()
    const node = unwrap(expression)
    if (this.#seen.get(node)?.includes(keys.join())) return
    append(this.#seen, node, keys.join())
    this.#open.push({ keys, node, source })
  }

  #addAll(nodes: readonly (Node | null)[], keys: Keys, source: Source): void {
    if (nodes.length === 0) this.#giveUp()
    for (const node of nodes) if (!isSignature(node)) this.#add(node, keys, source)
  }

  /** One of the ways leads to code that is not known. */
  #giveUp(): void {
    this.#isExact = false
  }

  #step(node: Node, keys: Keys, source: Source): void {
    if (node.type === 'Program') return this.#stepIntoModule(node, keys, source)
    const imported = importBehind(node, source)
    if (imported) return this.#stepIntoImport(imported, keys, source)
    const children = valueChildrenOf(node)
    if (children.length > 0) return this.#addAll(children, keys, source)
    const member =
      node.type === 'JSXMemberExpression'
        ? { name: node.property.name, object: node.object }
        : memberBehind(node, source)
    if (member) return this.#stepIntoMember(member.object, member.name, keys, source)
    const variable = variableUsedBy(node, source)
    if (variable) return this.#stepIntoVariable(variable, keys, source)

    const wrapped = wrappedBy(node, source)
    if (wrapped) return this.#stepIntoArgument(wrapped, keys, source)

    if (keys.length === 0 && node.type !== 'Identifier' && node.type !== 'Super')
      this.#found.push({ node, source })
    if (isClass(node)) this.#stepIntoClass(node, keys, source)
    else if (node.type === 'CallExpression') this.#stepIntoCall(node, keys, source)
    else if (node.type === 'ThisExpression' || node.type === 'Super')
      this.#stepIntoThis(node, keys, source)
    else if (keys.length > 0) this.#stepIntoValue(node, keys, source)
    else if (node.type === 'Identifier') this.#giveUp()
  }

  #stepIntoImport({ name, specifier }: Import, keys: Keys, source: Source): void {
    const files = this.#reader.resolve(specifier, source)
    if (files.length === 0) this.#giveUp()
    for (const file of files) this.#openModule(file, name === undefined ? keys : [name, ...keys])
  }

  #openModule(file: string, keys: Keys): void {
    const source = this.#reader.open(file)
    if (source) this.#add(source.code.ast, keys, source)
  }

  #stepIntoModule(program: Node, keys: Keys, source: Source): void {
    const [name, ...rest] = keys
    if (name === 'default' && rest.length === 0 && isComponentFile(source.filename))
      return void this.#found.push({ node: program, source })
    const { named, stars, whole } = exportsOf(source)
    const own = name === undefined ? undefined : named.get(name)
    if (own)
      return this.#addAll(
        own.filter(({ type }) => !/^TS(?:Declare|Interface|Type)/.test(type)),
        rest,
        source,
      )
    // The default export of CommonJS is the module itself.
    if (whole.length > 0) return this.#addAll(whole, name === 'default' ? rest : keys, source)
    if (name === 'default' && rest.length > 0) return this.#add(program, rest, source)
    const { project } = this.#reader
    // Of the files of a barrel, only those are parsed whose text may have the name.
    const files = stars
      .flatMap(star => this.#reader.resolve(star.source.value, source))
      .filter(
        file => name !== undefined && project.factsOf(file)?.exportedNames?.has(name) !== false,
      )
    for (const file of files) this.#openModule(file, keys)
  }

  #stepIntoMember(object: Node, name: string | undefined, keys: Keys, source: Source): void {
    if (name === undefined) this.#giveUp()
    else this.#add(object, [name, ...keys], source)
  }

  #stepIntoVariable(variable: Variable, keys: Keys, source: Source): void {
    const values = valuesOf(variable)
    if (isReassigned(variable)) this.#giveUp()
    this.#addAll(values, keys, source)
    if (values.length === 0)
      this.#addInstanceOf(declaredClassOf(variable.identifiers[0]), keys, source)
  }

  /** A type annotation names the class. The value may be of a subclass. */
  #addInstanceOf(type: Ast.Identifier | undefined, keys: Keys, source: Source): void {
    this.#giveUp()
    const declaration = type && keys.length > 0 && variableNamedBy(type, source)?.defs[0]?.node
    if (declaration) this.#add(declaration, [INSTANCE, ...keys], source)
  }

  /** It may give back what it makes, or what it gets, as `memoize(f)` does. */
  #stepIntoCall(call: Ast.CallExpression, keys: Keys, source: Source): void {
    if (keys.length === 0 && makesContext(call, source)) return
    this.#giveUp()
    if (isBind(call.callee)) return this.#add(call.callee.object, keys, source)
    this.#add(call.callee, [RESULT, ...keys], source)
    for (const argument of call.arguments) this.#stepIntoArgument(argument, keys, source)
  }

  /** In `lazy(() => import('./menu'))`, the function stands for the default export. */
  #stepIntoArgument(argument: Node, keys: Keys, source: Source): void {
    if (isFunction(argument) && argument.body.type === 'ImportExpression')
      this.#add(argument.body, ['default', ...keys], source)
    else this.#add(argument, keys, source)
  }

  #stepIntoThis(node: Node, keys: Keys, source: Source): void {
    const holder = thisOwnerOf(node)
    const side = holder && classSideOf(holder)
    if (!side)
      return this.#add(
        holder?.parent?.type === 'Property' ? holder.parent.parent : null,
        keys,
        source,
      )
    const owner = isClass(side) ? side : closest(side, isClass)!
    const isInstance = owner !== side && keys.length > 0
    // A subclass may replace the member.
    if (node.type !== 'Super') this.#giveUp()
    this.#add(
      node.type === 'Super' ? owner.superClass : owner,
      isInstance ? [INSTANCE, ...keys] : keys,
      source,
    )
  }

  #stepIntoClass(node: ClassNode, keys: Keys, source: Source): void {
    const isInstance = keys[0] === INSTANCE
    const [name, ...rest] = isInstance ? keys.slice(1) : keys
    const members =
      name === undefined ? undefined : membersOf(isInstance ? node.body : node).get(name)
    const values =
      members?.flatMap(({ kind, value }) => (kind === 'value' && value ? [value] : [])) ?? []
    if (values.length > 0) return this.#addAll(values, rest, source)
    if (name !== undefined) this.#stepIntoAssigned(name, rest, source)
    if (isInstance && name !== undefined && rest.length > 0)
      this.#addInstanceOf(declaredClassOfMember(node, name), rest, source)
    // A constructor may hand its arguments to that of the base class.
    if (node.superClass) this.#add(node.superClass, keys, source)
    else if (keys.length > 0) this.#giveUp()
  }

  #stepIntoValue(node: Node, keys: Keys, source: Source): void {
    const [name, ...rest] = keys as [string, ...string[]]
    if (node.type === 'NewExpression') return this.#add(node.callee, [INSTANCE, ...keys], source)
    if (isFunction(node) && name === RESULT)
      return this.#addAll(returnedBy(node, source), rest, source)
    if (isFunction(node) && name === INSTANCE && rest.length > 0)
      return this.#add(node, rest, source)
    const members = node.type === 'ObjectExpression' && membersOf(node).get(name)
    if (members)
      return this.#addAll(
        members.map(({ kind, value }) => (kind === 'value' ? value : null)),
        rest,
        source,
      )
    this.#giveUp()
    if (node.type === 'ObjectExpression' || isFunction(node))
      this.#stepIntoAssigned(name, rest, source)
    for (const each of node.type === 'ObjectExpression' ? node.properties : [])
      if (each.type === 'SpreadElement') this.#add(each.argument, keys, source)
  }

  /** Any function of the file that is assigned to a member of this name, as in `A.prototype.run = …`. */
  #stepIntoAssigned(name: string, keys: Keys, source: Source): void {
    for (const { value } of functionMembersOf(source).assigned.get(name) ?? []) {
      this.#giveUp()
      this.#add(value, keys, source)
    }
  }
}

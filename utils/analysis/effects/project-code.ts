// The code of other project files that the calls of one list run. What it finds depends on several
// files, so it is kept here, for one question, and never with a file.

import type { ProjectReader } from '../../project/reader.ts'
import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Definition } from '../modules/definitions.ts'
import type { Callable } from '../values/callees.ts'
import type { OpenCall } from './own-effects.ts'

import { flatMap } from '../../base/collections.ts'
import { isClass, isFunction, unwrap, withWrappers } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { definitionsOf } from '../modules/definitions.ts'
import { exportsOf } from '../modules/exports.ts'
import { importAt, importDeclaring } from '../modules/imports.ts'
import { constructionOf, mayCallParameter } from '../values/callees.ts'
import { baseOf } from '../values/places.ts'
import { placesGivenBy } from './arguments.ts'
import { OwnEffects } from './own-effects.ts'

/** The `a` of `a.b().c`, or the `require('a')` in its place. */
function startOf(expression: Node, source: Source): Node {
  let { base } = baseOf(expression)
  while (base.type === 'CallExpression' && !importAt(base, source)) ({ base } = baseOf(base.callee))
  return base
}

/** Whether a callee may be the code of another file, as far as its own file tells. */
export function mayBeImported(callee: Node, source: Source): boolean {
  const start = startOf(callee, source)
  return start.type === 'Identifier'
    ? !!variableUsedBy(start, source)
    : !/Literal$/.test(start.type)
}

function isConstructed(callee: Node): boolean {
  return callee.type === 'Super' || withWrappers(callee).parent!.type === 'NewExpression'
}

export class ProjectCode {
  readonly #code = new Map<Node, Definition[]>()
  readonly #effects = new Map<OwnEffects, OwnEffects>()
  readonly #reader: ProjectReader

  constructor(reader: ProjectReader) {
    this.#reader = reader
  }

  /** The functions, constructors and fields of other files that calling an expression runs. */
  callablesBehind(callee: Node, from: Source): { node: Callable; source: Source }[] {
    return flatMap(this.codeBehind(callee, from), ({ node, source }) =>
      (isClass(node) ? constructionOf(node) : [node as Callable]).map(each => ({
        node: each,
        source,
      })),
    )
  }

  /** The functions and classes of other files that an expression may be. */
  codeBehind(callee: Node, from: Source): Definition[] {
    let code = this.#code.get(callee)
    if (!code) {
      const { found = [] } = this.mayLeadTo(callee, from)
        ? definitionsOf(callee, from, this.#reader)
        : {}
      code = found.filter(
        ({ node, source }) => source !== from && (isFunction(node) || isClass(node)),
      )
      this.#code.set(callee, code)
    }
    return code
  }

  /** What the open calls of some code add to its effects. */
  effectsBehind(own: OwnEffects, source: Source): OwnEffects {
    let effects = this.#effects.get(own)
    if (!effects) {
      this.#effects.set(own, (effects = new OwnEffects()))
      for (const call of own.openCalls) this.#addCall(call, effects, source)
    }
    return effects
  }

  /** A chain of calls that starts at a package, as `z.string().min(1)` does, stays in it. */
  mayLeadTo(callee: Node, source: Source): boolean {
    return (
      mayBeImported(callee, source) && (this.#isOfProject(startOf(callee, source), source) ?? true)
    )
  }

  modulesAt(specifier: string, from: Source): Source[] {
    return this.#open(this.#reader.resolve(specifier, from))
  }

  /** The modules behind the `export *` of a barrel whose text may have a name. */
  modulesPassedOn(name: string, barrel: Source): Source[] {
    const reader = this.#reader
    const files = exportsOf(barrel).stars.flatMap(star => reader.resolve(star.source.value, barrel))
    return this.#open(
      files.filter(file => reader.project.factsOf(file)?.exportedNames?.has(name) !== false),
    )
  }

  #addCall(
    { callee, given, items, mayChangeReceiver, object }: OpenCall,
    effects: OwnEffects,
    source: Source,
  ): void {
    const callables = this.callablesBehind(callee, source)
    // A bound function has a `this` that is not in sight, so the function itself stands for it.
    const self = object ?? (isConstructed(callee) ? undefined : callee)
    for (const { node, source: definedIn } of callables)
      effects.calls.push({
        callable: node,
        definedIn,
        given,
        isUncertain: false,
        items,
        object: self,
        source,
      })

    if (callables.some(each => mayCallParameter(each.node, each.source))) {
      for (const argument of given.map(unwrap)) {
        if (importDeclaring(baseOf(argument).base, source))
          this.#addCall({ callee: argument, given: [], object: undefined }, effects, source)
      }
    }
    if (
      mayChangeReceiver &&
      object &&
      callables.length === 0 &&
      this.#isOfProject(baseOf(object).base, source)
    )
      effects.change(object, placesGivenBy(object, source))
  }

  /** Whether an import resolves to a project file, or `undefined` if the node is no import. */
  #isOfProject(node: Node, source: Source): boolean | undefined {
    const imported = importDeclaring(node, source)
    return imported && this.#reader.resolve(imported.specifier, source).length > 0
  }

  #open(files: readonly string[]): Source[] {
    return files.flatMap(file => this.#reader.open(file) ?? [])
  }
}

// The names in a component file that mean more than the rules of scope say.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { append } from '../../base/collections.ts'
import { translationOf } from '../../project/parse/component.ts'
import { contains } from '../../source/ast.ts'
import { isPropertyKey } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { callOf } from './syntax.ts'

type ByName = Map<string, Node[]>

interface TemplateNames {
  /** Those that may be members of the component, as a Vue template leaves out `this.`. */
  members: ByName
  /** Those that the template does not declare itself. In Svelte, those that nothing declares. */
  outer: ByName
  /** By the name of a variable of the script, its reads that are not among its references. */
  untied: ByName
}

/** The parser of Vue puts the template beside the `Program`. */
export function templateBodyOf({ code }: Source): Node | undefined {
  return (code.ast as { templateBody?: Node }).templateBody
}

/** That parser ties no name to a variable, so each may be anything. */
function namesInTemplateBody(source: Source): TemplateNames {
  const names: ByName = new Map()
  const template = templateBodyOf(source)
  if (template)
    walk(template, source, node =>
      node.type === 'Identifier' && !isPropertyKey(node) ? append(names, node.name, node) : true,
    )
  return { members: names, outer: names, untied: names }
}

export const templateNamesOf = perFile((source): TemplateNames => {
  const { code, filename } = source
  const translation = translationOf(source)
  if (!translation) return namesInTemplateBody(source)
  const names: TemplateNames = { members: new Map(), outer: new Map(), untied: new Map() }
  if (filename.endsWith('.vue')) {
    for (const reference of code.getScope(translation.template).through) {
      const { identifier, resolved } = reference
      if (!reference.isRead()) continue
      append(names.outer, identifier.name, identifier)
      if (!resolved || !translation.seesScripts) append(names.members, identifier.name, identifier)
    }
  } else if (filename.endsWith('.svelte')) {
    for (const reference of code.getScope(code.ast).through) {
      const { identifier } = reference
      if (!reference.isRead()) continue
      // `$: total = …` declares a variable, and `$count` reads the store `count`.
      append(names.outer, identifier.name, identifier)
      if (identifier.name.startsWith('$') && !isRune(identifier))
        append(names.untied, identifier.name.slice(1), identifier)
    }
  }
  return names
})

/** The `$state` of `let state = $state(…)` is no store. */
function isRune(name: Ast.Identifier | Ast.JSXIdentifier): boolean {
  return /^\$(?:derived|props|state)$/.test(name.name) && !!callOf(name)
}

/** Whether a name is the `a` of `@click="a = b"`. */
export function isSetByVueTemplate(target: Node, source: Source): boolean {
  const template = source.filename.endsWith('.vue') && translationOf(source)?.template
  return !!template && contains(template, target) && target.parent!.type === 'AssignmentExpression'
}

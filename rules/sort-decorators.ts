import type { Element } from '../utils/rule/index.ts'
import type { Item } from '../utils/safety/libraries/row.ts'
import type { Ast, Node } from '../utils/source/ast.ts'

import { wrapsItsTarget } from '../utils/analysis/effects/wrapping-decorators.ts'
import { qualifiedNameOf } from '../utils/analysis/values/qualified-names.ts'
import { flag } from '../utils/options/option.ts'
import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { keepLibraryOrder } from '../utils/safety/libraries/keep-library-order.ts'
import { decoratorsOf } from '../utils/source/ast.ts'
import { decoratorNameOf } from '../utils/source/names.ts'
import { triviaBefore } from '../utils/source/trivia.ts'

const options = {
  sortOnAccessors: flag(true, 'Sort the decorators of `accessor` fields.'),
  sortOnClasses: flag(true, 'Sort the decorators of class declarations.'),
  sortOnMethods: flag(true, 'Sort the decorators of methods, getters and setters.'),
  sortOnParameters: flag(true, 'Sort the decorators of plain parameters.'),
  sortOnProperties: flag(true, 'Sort the decorators of fields.'),
}

const OPTION_BY_TARGET: Record<string, keyof typeof options> = {
  AccessorProperty: 'sortOnAccessors',
  ClassDeclaration: 'sortOnClasses',
  MethodDefinition: 'sortOnMethods',
  PropertyDefinition: 'sortOnProperties',
}

function optionFor(target: Node): keyof typeof options | undefined {
  const isParameter = target.type === 'Identifier' && target.parent.type === 'FunctionExpression'
  return isParameter ? 'sortOnParameters' : OPTION_BY_TARGET[target.type]
}

function itemOf(element: Element<Ast.Decorator>): Item {
  const { expression } = element.entry
  const callee = expression.type === 'CallExpression' ? expression.callee : expression
  return { element, key: qualifiedNameOf(callee, element.list.source) }
}

const decorators = defineList<Ast.Decorator>({
  constrain({ elements, options: { safety }, source }, constraints) {
    if (safety === 'strict') return constraints.freeze({ code: 'strict' })
    for (const element of elements) {
      constraints.conflict(element.name, element, { code: 'same-decorator' })
      if (wrapsItsTarget(element.entry, source))
        constraints.conflict(wrapsItsTarget, element, { code: 'wrapping-decorators' })
    }
    keepLibraryOrder('decorators', elements.map(itemOf), constraints)
  },
  nameOf: (decorator, { source }) => decoratorNameOf(decorator, source),
  syntax: {
    // The topmost block comment above the first decorator documents the target.
    commentStays: (comment, { entry, index, list }) =>
      index === 0 &&
      comment ===
        triviaBefore(list.source, entry.range[0]).comments.find(({ type }) => type === 'Block'),
  },
})

export default defineSortRule({
  name: 'sort-decorators',
  description: 'Sort the decorators of a class, a member or a parameter',
  lists: {
    Decorator(node, sorter) {
      const siblings = decoratorsOf(node.parent)
      const option = node === siblings.at(-1) && optionFor(node.parent)
      if (option && sorter.options[option]) sorter.sort(siblings, decorators)
    },
  },
  messageIds: messageIds('Decorators'),
  options,
  without: ['useConfigurationIf'],
})

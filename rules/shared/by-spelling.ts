// `useExperimentalDependencyDetection: false` finds dependencies by spelling. To give the order of
// eslint-plugin-perfectionist, it passes over the syntax that each of its rules passes over.

import type { Skip } from '../../utils/analysis/effects/skips.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { isCalledOnTheSpot, skipping, TYPE_SYNTAX } from '../../utils/analysis/effects/skips.ts'
import { isFunctionValue } from '../../utils/source/ast.ts'

export const skippedInClasses = skipping(
  '.id',
  '.params',
  '.superClass',
  'DoWhileStatement.test',
  'ForStatement.test',
  'ForStatement.update',
  'IfStatement',
  'ImportExpression',
  'MemberExpression.property',
  'MethodDefinition',
  'PropertyDefinition',
  'SwitchStatement',
  'TaggedTemplateExpression',
  'TryStatement',
  'TSEnumDeclaration',
  'WhileStatement.test',
)

export const skippedInEnums = skipping(
  ...TYPE_SYNTAX,
  '.expression',
  '.tag',
  'ArrowFunctionExpression',
  'ClassExpression',
  'FunctionExpression',
  'ImportExpression',
  'MemberExpression.property',
)

export const skippedInPatterns = skipping(
  ...TYPE_SYNTAX,
  'ArrowFunctionExpression',
  'ClassExpression',
  'FunctionExpression',
  'ImportExpression',
  'JSXElement',
  'JSXFragment',
  'MemberExpression.property',
  'TaggedTemplateExpression',
)

const skippedInValues = skipping(
  ...TYPE_SYNTAX,
  '.id',
  '.params',
  'ClassExpression',
  'ForInStatement.body',
  'ForOfStatement.body',
  'ImportExpression',
  'MemberExpression.property',
  'TaggedTemplateExpression',
)

export const skippedInDeclarators: Skip = (node, key) => {
  if (isFunctionValue(node)) return !isCalledOnTheSpot(node)
  if (node.parent?.type === 'BlockStatement')
    return !/^(?:Block|Expression|ForIn|ForOf|Return|Throw)Statement$/.test(node.type)
  return key === 'key' ? !(node.parent as Ast.Property).computed : skippedInValues(node, key)
}

const ALWAYS_SKIPPED_IN_MODULES = [
  '.label',
  '.superTypeArguments',
  '.tag',
  'ForStatement.update',
  'ImportExpression',
  'SwitchStatement',
  'TryStatement',
]

export const skippedInModules = skipping(
  ...ALWAYS_SKIPPED_IN_MODULES,
  ...TYPE_SYNTAX,
  '.id',
  '.implements',
  '.key',
  '.params',
)

const skippedBesideKeys = skipping(
  ...ALWAYS_SKIPPED_IN_MODULES,
  '.parameterName',
  '.qualifier',
  'TSParameterProperty.parameter',
)

export const skippedInUsage: Skip = (node, key) =>
  skippedBesideKeys(node, key) ||
  (key === 'key' && node.type === 'Identifier' && node.parent.type !== 'TSMappedType')

import type { Node } from '../../utils/source/ast.ts'

/** Whether a type, or a member of one, brings signatures whose order decides overloads. */
export function isCallable(node: Node | undefined): boolean {
  switch (node?.type) {
    case 'TSCallSignatureDeclaration':
    case 'TSConstructorType':
    case 'TSFunctionType':
    case 'TSMethodSignature':
      return true
    case 'TSPropertySignature':
      return isCallable(node.typeAnnotation?.typeAnnotation)
    case 'TSTypeLiteral':
      return node.members.some(isCallable)
    default:
      return false
  }
}

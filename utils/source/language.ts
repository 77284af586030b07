// What differs between scripts, JSON and YAML in the text between the elements.

import type { TSESLint } from '@typescript-eslint/utils'

import type { Comment } from './ast.ts'

type Code = Readonly<TSESLint.SourceCode>

export interface Language {
  commentOpener: '#' | '/'
  /** In the form that scripts have them. */
  commentsOf(code: Code): Comment[]
  /** Whose tree the file has. */
  tree: 'eslint-json' | 'jsonc' | 'script' | 'yaml'
}

/** In a script, ESLint ignores a `// eslint-disable`. Other languages may obey it. */
function inScriptForm(
  comments: Comment[],
  code: Code,
  isLine: (comment: Comment) => boolean,
): Comment[] {
  const obeyed = new Set((code as { getInlineConfigNodes?(): Comment[] }).getInlineConfigNodes?.())
  return comments.map(comment => {
    const { loc, range } = comment
    const text = code.text.slice(...range)
    const value = text.startsWith('#')
      ? text.slice(1)
      : text.slice(2, isLine(comment) ? undefined : -2)
    return {
      isObeyed: obeyed.has(comment),
      loc,
      range,
      type: isLine(comment) ? 'Line' : 'Block',
      value,
    } as Comment
  })
}

export const SCRIPT: Language = {
  commentOpener: '/',
  // A language that is not known here, such as Markdown, need not have comments.
  commentsOf: code => (typeof code.getAllComments === 'function' ? code.getAllComments() : []),
  tree: 'script',
}

const ESLINT_JSON: Language = {
  commentOpener: '/',
  commentsOf: code =>
    inScriptForm((code as { comments?: Comment[] }).comments ?? [], code, ({ type }) =>
      type.startsWith('Line'),
    ),
  tree: 'eslint-json',
}

const JSONC: Language = {
  commentOpener: '/',
  commentsOf: code =>
    inScriptForm(code.getAllComments(), code, ({ type }) => type.startsWith('Line')),
  tree: 'jsonc',
}

const YAML: Language = {
  commentOpener: '#',
  commentsOf: code => inScriptForm(code.getAllComments(), code, () => true),
  tree: 'yaml',
}

export function languageOf({ ast }: Code): Language {
  const { body, type } = ast as { body?: { type?: string }[]; type: string }
  if (type === 'Document' && body && !Array.isArray(body)) return ESLINT_JSON
  const first = body?.[0]?.type
  return first === 'JSONExpressionStatement' ? JSONC : first === 'YAMLDocument' ? YAML : SCRIPT
}

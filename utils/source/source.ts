import type { TSESLint } from '@typescript-eslint/utils'

import type { Comment, Span } from './ast.ts'
import type { Language } from './language.ts'

import { languageOf } from './language.ts'

/** One file being linted. All rules get the same object, so they share what is known about it. */
export interface Source {
  code: Readonly<TSESLint.SourceCode>
  comments: Comment[]
  /** The working directory of the linter, which in an editor is not that of the process. */
  cwd: string
  /** The results of the functions that `perFile` has made. */
  facts: unknown[]
  filename: string
  language: Language
  text: string
}

export type RuleContext = Readonly<TSESLint.RuleContext<string, readonly object[]>>

/** V8 sees a new object shape in the contexts of each file, which makes `context.key` slow. */
export const readContext: <Key extends keyof RuleContext>(
  context: RuleContext,
  key: Key,
) => RuleContext[Key] = Reflect.get

// Keyed by the tree, because oxlint reuses one `sourceCode` for every file.
const sources = new WeakMap<object, Source>()

export function sourceOf(context: RuleContext): Source {
  const code = readContext(context, 'sourceCode')
  let source = sources.get(code.ast)
  if (!source) {
    const language = languageOf(code)
    const comments = language.commentsOf(code)
    const filename = readContext(context, 'filename')
    const cwd = readContext(context, 'cwd')
    source = { code, comments, cwd, facts: [], filename, language, text: code.text }
    sources.set(code.ast, source)
  }
  return source
}

let factCount = 0

/** Computes a fact once for each file. This costs much less than a `WeakMap` for each fact. */
export function perFile<Fact>(compute: (source: Source) => Fact): (source: Source) => Fact {
  const index = factCount++
  return source => (source.facts[index] ??= compute(source)) as Fact
}

/** Computes a fact once for each node or variable of a file. */
export function perKey<Key, Fact>(
  compute: (key: Key, source: Source) => Fact,
): (key: Key, source: Source) => Fact {
  const factsOf = perFile(() => new Map<Key, Fact>())
  return (key, source) => {
    const facts = factsOf(source)
    let fact = facts.get(key)
    if (fact === undefined) facts.set(key, (fact = compute(key, source)))
    return fact
  }
}

/** The line break that the file uses. */
export const lineBreakOf = perFile(({ text }) => /\r\n?|\n/.exec(text)?.[0] ?? '\n')

export function textOf({ range }: Span, source: Source): string {
  return source.text.slice(range[0], range[1])
}

export function spanBetween(start: number, end: number, { code }: Source): Span {
  return {
    loc: { end: code.getLocFromIndex(end), start: code.getLocFromIndex(start) },
    range: [start, end],
  }
}

export function endsInSeparator({ range }: Span, { text }: Source): boolean {
  const last = text[range[1] - 1]
  return last === ';' || last === ','
}

/** The length of the text, less a final `;` or `,`. A line break counts as one character. */
export function sizeOf(span: Span, source: Source): number {
  const carriageReturns =
    lineBreakOf(source) === '\r\n' ? span.loc.end.line - span.loc.start.line : 0
  return span.range[1] - span.range[0] - Number(endsInSeparator(span, source)) - carriageReturns
}

/** The indentation of the line on which a span starts. */
export function indentOf({ loc }: Span, { code }: Source): string {
  return /^[ \t]*/.exec(code.lines[loc.start.line - 1]!)![0]
}

export function columnAt(offset: number, text: string): number {
  let start = offset
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--
  return offset - start
}

import json from '@eslint/json'
import typescriptParser from '@typescript-eslint/parser'
import { Linter } from 'eslint'

import plugin from '../../index.ts'

/**
 * A setup is `{ rules, settings?, filename?, parser?, parserOptions?, cwd?, Linter?, host? }`.
 * `rules` maps rule names to their lists of options, or names a shipped config. `host` is the part of
 * a config that picks a language. Without one, a `.json` file is read as JSON.
 */
export function configFor({ filename, host, parser, parserOptions, rules, settings }) {
  const languageOptions =
    parser === 'espree'
      ? { parserOptions: { ecmaFeatures: { jsx: true }, ...parserOptions } }
      : { parser: parser ?? typescriptParser, parserOptions: { ...parserOptions } }
  const entries = Object.entries(rules).map(([name, options]) => [
    `perfectionist/${name}`,
    ['error', ...options],
  ])
  return {
    files: ['**/*.*'],
    ...(host ?? (filename?.endsWith('.json') ? { language: 'json/json' } : { languageOptions })),
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    plugins: { json, perfectionist: plugin, ...host?.plugins },
    rules: typeof rules === 'string' ? plugin.configs[rules].rules : Object.fromEntries(entries),
    settings: settings ? { perfectionist: settings } : {},
  }
}

const isOurs = message => message.fatal || message.ruleId?.startsWith('perfectionist/')

export function lint(code, setup) {
  return new (setup.Linter ?? Linter)({ cwd: setup.cwd })
    .verify(code, configFor(setup), setup.filename ?? 'case.ts')
    .filter(isOurs)
}

/** One `eslint --fix`: the output, the reports that are left, and the comments of the output. */
export function fix(code, setup) {
  const linter = new (setup.Linter ?? Linter)({ cwd: setup.cwd })
  const { messages, output } = linter.verifyAndFix(
    code,
    configFor(setup),
    setup.filename ?? 'case.ts',
  )
  const source = linter.getSourceCode()
  // The comments of `@eslint/json` have no `value`.
  const comments = (source?.ast.comments ?? source?.comments)?.map(comment =>
    (comment.value ?? source.getText(comment)).replace(/\s+/g, ' '),
  )
  return { comments: comments?.sort(), left: messages.filter(isOurs), output }
}

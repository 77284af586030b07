// What the comments of a file are about. Sorting changes none of it.

import typescriptParser from '@typescript-eslint/parser'

/** A fix may add a `;`, and leaves separators, operators and brackets in their places. */
const isWord = ({ type }) => type !== 'Punctuator'

function read(code, filePath) {
  const { comments, tokens } = typescriptParser.parse(code, {
    comment: true,
    filePath,
    range: true,
    tokens: true,
  })
  return { comments, tokens }
}

/** Gives each doc comment a number, so that it can be found again. */
export function numberDocs(code) {
  let count = 0
  return code.replace(/(?<=\/\*\*\s[\s*]*(?:spaced )?)doc/g, () => `doc${count++}`)
}

/** Each doc comment, with the word that follows it. */
export function docOwnersIn(code, filePath) {
  const { comments, tokens } = read(code, filePath)
  const owners = {}
  for (const { range, value } of comments) {
    const name = /doc\d+/.exec(value)?.[0]
    const next = tokens.find(token => token.range[0] >= range[1])
    if (name)
      owners[name] = next && (isWord(next) || '@[{(*'.includes(next.value)) ? next.value : undefined
  }
  return owners
}

/** The words of the file, each with the linter's comments that are in force there. */
export function wordsByRegion(code, filePath) {
  const { comments, tokens } = read(code, filePath)
  const directives = comments.filter(({ value }) =>
    /^ (?:es|ox)lint-(?:dis|en)able /.test(`${value} `),
  )
  return tokens
    .filter(isWord)
    .map(({ range, value }) => {
      const before = directives
        .filter(comment => comment.range[0] < range[0])
        .map(comment => comment.value.trim())
      return `${value} ${[...new Set(before.slice(before.lastIndexOf('eslint-enable') + 1))].sort().join()}`
    })
    .sort()
}

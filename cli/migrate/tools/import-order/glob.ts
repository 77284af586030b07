import type * as minimatch from 'minimatch'

import type { Pattern } from '../../../../utils/options/patterns.ts'
import type { PathGroup } from './options.ts'

import { lazyPackage } from '../../../../utils/base/packages.ts'
import { compilePattern } from '../../../../utils/options/patterns.ts'
import { escapeRegExp } from '../shared/escape.ts'

const loadMinimatch = lazyPackage<typeof minimatch>('minimatch')

/** Braces around plain words become a choice. Others are expanded into several globs. */
const WORDS = /\{[\w.@-]+(?:,[\w.@-]+)+\}/g
const TOKEN = /([!*+?@])\(([^()]*)\)|\[([!^]?)([^\]]+)\]|\{([^{}]*,[^{}]*)\}|\\(.)|\*(?!\()|./gs
const WILDCARD_FIRST = /^(?:[*?]|!\(|\[[!^])/
const NESTED = /\([^)]*\(|\[:/
const KNOWN_OPTIONS = ['dot', 'matchBase', 'nocase', 'nocomment', 'nonegate']

function anyOf(choices: string[]): string {
  return choices.length === 1 ? choices[0]! : `(${choices.join('|')})`
}

function translateSegment(segment: string): string {
  const parts = [...segment.matchAll(TOKEN)].map(match => {
    const [text, operator, choices = '', negation, characters, words, escaped] = match
    if (operator) {
      const group = `(${choices.split('|').map(translateSegment).join('|')})`
      if (operator !== '!') return operator === '@' ? group : group + operator
      const rest = translateSegment(segment.slice(match.index + text.length))
      return `(?!${group}${rest}(/|$))[^/]*`
    }
    if (characters) return negation ? `[^${characters}/]` : `[${characters}]`
    if (words) return anyOf(words.split(',').map(escapeRegExp))
    if (text === '*') return '[^/]*'
    return text === '?' ? '[^/]' : escapeRegExp(escaped ?? text)
  })
  return parts.join('')
}

/** A wildcard matches no hidden file, or with `matchesDots` all but `.` and `..`. */
function translate(glob: string, matchesDots = false): string {
  const hidden = matchesDots ? String.raw`\.\.?(/|$)` : String.raw`\.`
  const noneHidden = `(?!(.*/)?${hidden})`
  const guarded = (segment: string): string =>
    (WILDCARD_FIRST.test(segment) ? `(?!${hidden})` : '') + translateSegment(segment)
  const folderOf = (segment: string): string =>
    segment === '**' ? `(${guarded('*')}/)*` : `${guarded(segment)}/`

  const segments = glob.split('/')
  const name = segments.pop()!
  const folders = segments.map(folderOf)
  if (name === '**') return folders.join('') + noneHidden
  // A common ending, in a shorter form.
  if (segments.at(-1) === '**' && /^\*(?!\()/.test(name))
    return `${folders.slice(0, -1).join('')}${noneHidden}.*${translateSegment(name.slice(1))}$`
  return `${folders.join('')}${guarded(name)}$`
}

function sourceOf(glob: string, { dot, matchBase }: minimatch.MinimatchOptions): string {
  const globs = glob.replace(WORDS, '').includes('{') ? loadMinimatch().braceExpand(glob) : [glob]
  return anyOf(
    globs.map(each => (matchBase && !each.includes('/') ? '(.*/)?' : '') + translate(each, dot)),
  )
}

/** The parts of a path group that `patternOf` does not follow. */
export function untranslatedIn({ pattern, patternOptions = {} }: PathGroup): string[] {
  const options = Object.entries(patternOptions)
    .filter(([name, value]) => value && !KNOWN_OPTIONS.includes(name))
    .map(([name]) => `"patternOptions.${name}"`)
  return NESTED.test(pattern) ? [...options, 'nested parentheses or a POSIX class'] : options
}

/** The regular expression for the paths that a path group's glob matches. */
export function patternOf({ pattern, patternOptions = { nocomment: true } }: PathGroup): Pattern {
  const { nocase, nocomment, nonegate } = patternOptions
  if (!nocomment && pattern.startsWith('#')) return '(?!)'
  const glob = nonegate ? pattern : pattern.replace(/^!+/, '')
  const body = sourceOf(glob, patternOptions)
  const source = (pattern.length - glob.length) % 2 === 1 ? `^(?!${body})` : `^${body}`
  compilePattern(source, 'pathGroups')
  return nocase ? { flags: 'i', pattern: source } : source
}

/** The text that every match of the glob starts with. */
export function literalStartOf({ pattern, patternOptions }: PathGroup): string {
  if (patternOptions?.matchBase || patternOptions?.nocase) return ''
  return pattern.split(/[!*?[\\{]|[+@]\(/)[0]!
}

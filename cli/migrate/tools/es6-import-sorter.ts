// The settings of es6-import-sorter, an editor command.

import type { Conversion, Converted, RuleOptions, Tool } from '../tool.ts'

import { compilePattern } from '../../../utils/options/patterns.ts'
import { arrayOf, objectOf, STRING } from '../../../utils/options/schema.ts'
import { escapeRegExp } from './shared/escape.ts'

interface Options {
  endImportSign?: string
  preCommands?: string[]
  sectionNames?: string[]
  sectionPrefix?: string
  sourcePathPrefixes?: string[]
  startImportSign?: string
  statementTerminator?: string
}

const RELATIVE = String.raw`\.`
const WORD = String.raw`\w`
/** Paths that climb further share the last group. */
const DEPTHS = [0, 1, 2, 3, 4, 5]

function convert([options = {}]: [Options?], { note }: Conversion): Converted {
  const { endImportSign, preCommands = [], startImportSign, statementTerminator = ';' } = options
  if (startImportSign || endImportSign) {
    note(
      'startImportSign and endImportSign are not carried over: all imports are sorted. Put eslint-disable comments around those that are to stay.',
    )
  } else note('Imports after the first blank line are sorted too, each run on its own.')
  if (statementTerminator !== ';')
    note('statementTerminator is not needed: ESLint finds the end of a statement.')
  if (preCommands.length > 0) note('preCommands are not carried over: a rule runs no commands.')
  return {
    'sort-imports': [
      {
        newlinesBetween: 'ignore',
        partitionByNewLine: !endImportSign,
        type: 'widest-line',
        ...groupsOf(options, note),
        ...sectionsOf(options, note),
      },
    ],
    'sort-named-imports': [{ type: 'line-length' }],
  }
}

function groupsOf(
  { sourcePathPrefixes = [WORD, RELATIVE] }: Options,
  note: Conversion['note'],
): RuleOptions {
  if (sourcePathPrefixes.includes(RELATIVE))
    note(`Paths that start with ${DEPTHS.at(-1)} or more "../" share one group.`)
  const customGroups = [...new Set(sourcePathPrefixes)].flatMap((prefix, index) => {
    compilePattern(prefix, 'options.sourcePathPrefixes')
    if (prefix === RELATIVE) return DEPTHS.map(depthGroup)
    return {
      elementNamePattern: prefix.includes('|') ? `^(${prefix})` : `^${prefix}`,
      groupName: prefix === WORD ? 'package' : `prefix-${index + 1}`,
    }
  })
  return { customGroups, groups: [...customGroups.map(({ groupName }) => groupName), 'unknown'] }
}

function depthGroup(depth: number): { elementNamePattern: string; groupName: string } {
  if (depth === 0) return { elementNamePattern: '^[.](?![.]/)', groupName: 'here' }
  const noFurther = depth === DEPTHS.at(-1) ? '' : '(?![.][.]/)'
  return { elementNamePattern: `^([.][.]/){${depth}}${noFurther}`, groupName: `up-${depth}` }
}

function sectionsOf(
  { sectionNames = [], sectionPrefix }: Options,
  note: Conversion['note'],
): RuleOptions {
  if (!sectionPrefix) {
    if (sectionNames.length > 0) note('sectionNames has no effect without sectionPrefix.')
    return {}
  }
  // Patterns see the text of a comment, trimmed and without its delimiters.
  const opening = `^${escapeRegExp(sectionPrefix.replace(/^\s*(\/\/|\/\*)?/, '').trim())}`
  const titles = sectionNames.map(name => String.raw`${opening}\s*${escapeRegExp(name)}$`)
  return { partitionByComment: opening, partitionOrder: titles.length > 0 ? titles : [opening] }
}

export default {
  convert,
  ids: ['es6-import-sorter'],
  isExternal: true,
  schemas: [
    objectOf({
      endImportSign: STRING,
      preCommands: arrayOf(STRING),
      sectionNames: arrayOf(STRING),
      sectionPrefix: STRING,
      sourcePathPrefixes: arrayOf(STRING),
      startImportSign: STRING,
      statementTerminator: STRING,
    }),
  ],
} satisfies Tool

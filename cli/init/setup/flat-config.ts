// Adds entries to the end of a flat config, in the style of its text.

import type { ArrayExpression, CallExpression, Node, ParseResult } from 'oxc-parser'

import { cannotRead } from '../../migrate/command/config-files.ts'
import { unusedName } from '../../migrate/tools/shared/names.ts'

type Insertion = [offset: number, text: string]

/** The functions that take any number of entries, with a sign of the package that has them. */
const MAKERS = new Map([
  ['antfu', /antfu/],
  ['composer', /eslint-flat-config-utils/],
  ['config', /['"]typescript-eslint['"]/],
  ['defineConfig', /['"](?:eslint\/config|@eslint\/config-helpers)['"]/],
  ['defineConfigWithVueTs', /@vue\/eslint-config-typescript/],
  ['withNuxt', /nuxt/i],
])

/** What these give has methods that can be chained, `append` among them. */
const COMPOSERS = new Set(['antfu', 'composer', 'createConfigForNuxt', 'withNuxt'])

export class FlatConfig {
  readonly isCommonJs: boolean
  readonly #parsed: ParseResult
  readonly #text: string

  private constructor(text: string, parsed: ParseResult) {
    this.#text = text
    this.#parsed = parsed
    this.isCommonJs = !parsed.module.hasModuleSyntax
  }

  static async parse(file: string, text: string): Promise<FlatConfig> {
    const { parseSync } = await import('oxc-parser')
    const parsed = parseSync(file, text)
    if (parsed.errors[0]) throw cannotRead(file, parsed.errors[0].message)
    return new FlatConfig(text, parsed)
  }

  /** The text that also loads the entries of this module, if there is a safe place for them. */
  loading(specifier: string): string | undefined {
    const name = unusedName('sorting', this.#text.match(/[\w$]+/g) ?? [], '')
    const [exported, ...others] = this.#parsed.program.body.flatMap(each => this.#exportOf(each))
    const entry = exported && others.length === 0 && this.#append(exported, `...${name}`)
    if (!entry) return undefined
    return [this.#import(name, specifier, entry[0]![0]), ...entry].reduceRight(
      (text, [offset, added]) => text.slice(0, offset) + added + text.slice(offset),
      this.#text,
    )
  }

  #append(node: Node, item: string): Insertion[] | undefined {
    switch (node.type) {
      case 'ArrayExpression':
        return this.#appendTo(node, node.elements, item)
      case 'AwaitExpression':
        return this.#append(node.argument, item)
      case 'CallExpression':
        return this.#appendToCall(node, item)
      case 'Identifier': {
        const value = this.#valueOf(node.name)
        return value && value.end <= node.start ? this.#append(value, item) : undefined
      }
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return this.#append(node.expression, item)
      default:
        return undefined
    }
  }

  #appendTo(
    list: ArrayExpression | CallExpression,
    items: (Node | null)[],
    item: string,
  ): Insertion[] {
    const close = list.end - 1
    const last = items.findLast(each => !!each)
    if (!last) {
      const closingLine = /\r?\n([ \t]*).$/.exec(this.#textOf(list))
      return closingLine
        ? [[list.start + closingLine.index, `\n${closingLine[1]}  ${item},`]]
        : [[close, item]]
    }
    const tail = this.#withoutComments(last.end, close)
    const hasComma = tail.includes(',')
    const lineEnd = /\r?\n[ \t]*$/.exec(this.#text.slice(last.end, close))
    if (!lineEnd) return [[last.end, `, ${item}`]]
    const [indent] = /^[ \t]*/.exec(this.#text.slice(this.#text.lastIndexOf('\n', last.start) + 1))!
    const line: Insertion = [last.end + lineEnd.index, `\n${indent}${item}${hasComma ? ',' : ''}`]
    return hasComma ? [line] : [[last.end, ','], line]
  }

  #appendToCall(call: CallExpression, item: string): Insertion[] | undefined {
    let first = call
    while (
      first.callee.type === 'MemberExpression' &&
      first.callee.object.type === 'CallExpression'
    )
      first = first.callee.object
    const name = /[\w$]*$/.exec(this.#textOf(first.callee))![0]
    if (first !== call || !MAKERS.get(name)?.test(this.#text))
      return COMPOSERS.has(name) ? [[call.end, `.append(${item})`]] : undefined
    const last = call.arguments.at(-1)
    if (last?.type === 'ArrayExpression') return this.#append(last, item)
    // The first argument of `antfu` is its options.
    return this.#appendTo(call, call.arguments, name === 'antfu' && !last ? `{}, ${item}` : item)
  }

  #exportOf(statement: Node): Node[] {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration]
    if (statement.type !== 'ExpressionStatement') return []
    const { expression } = statement
    return expression.type === 'AssignmentExpression' &&
      this.#textOf(expression.left) === 'module.exports'
      ? [expression.right]
      : []
  }

  /** After the last import that comes before `limit`, or else before the code and its JSDoc. */
  #import(name: string, specifier: string, limit: number): Insertion {
    const { comments, program } = this.#parsed
    const last = program.body.findLast(
      each =>
        each.end <= limit &&
        (each.type === 'ImportDeclaration' ||
          /^(?:['"]use strict|(?:const|let|var)\b[^=]*=\s*require\()/.test(this.#textOf(each))),
    )
    const model = this.#textOf(last ?? program.body.at(-1)!)
    const plain = importLine(name, specifier, this.isCommonJs) + (model.endsWith(';') ? ';' : '')
    const line = /['"]/.exec(model)?.[0] === '"' ? plain.replaceAll("'", '"') : plain
    if (last) {
      const rest = /^[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(this.#text.slice(last.end))
      return [last.end + (rest?.[0].length ?? 0), `\n${line}${rest ? '' : '\n'}`]
    }
    const { start } = program.body[0]!
    const above = comments.findLast(({ end }) => end <= start)
    return [above?.value.startsWith('*') ? above.start : start, `${line}\n\n`]
  }

  #textOf({ end, start }: Node): string {
    return this.#text.slice(start, end)
  }

  /** The value of a constant, unless other code may add to it later. */
  #valueOf(name: string): Node | undefined {
    const { body } = this.#parsed.program
    const declarator = body
      .flatMap(each =>
        each.type === 'VariableDeclaration' && each.kind === 'const' ? each.declarations : [],
      )
      .find(({ id }) => id.type === 'Identifier' && id.name === name)
    if (!declarator?.init) return undefined
    const words = this.#withoutComments(declarator.end, this.#text.length).match(/[\w$]+/g) ?? []
    return words.filter(word => word === name).length === 1 ? declarator.init : undefined
  }

  #withoutComments(from: number, to: number): string {
    return this.#parsed.comments
      .filter(({ end, start }) => start >= from && end <= to)
      .reduceRight(
        (text, { end, start }) => `${text.slice(0, start - from)} ${text.slice(end - from)}`,
        this.#text.slice(from, to),
      )
  }
}

export function importLine(name: string, specifier: string, isCommonJs: boolean): string {
  return isCommonJs
    ? `const ${name} = require('${specifier}')`
    : `import ${name} from '${specifier}'`
}

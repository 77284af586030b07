import type { Code, Stretch } from './code.ts'
import type { Attribute, Tag } from './markup.ts'

import {
  component,
  element,
  END_OF_CALLBACK,
  js,
  loop,
  MADE_UP,
  prop,
  scope,
  test,
  use,
} from './code.ts'
import { endOfExpression, fail } from './expressions.ts'
import { Markup } from './markup.ts'

/** What follows the `{` of a block or a special tag. */
const KEYWORD = /\s*(?::else\s+if\b|[#/:@][a-z]+(?![^\s}])|[#:@][a-z]+|(?:const|let)(?=\s))/y
/** The `as` that is followed by the item of a loop, and not by a type, or else the `,` of its index. */
const AFTER_LIST = /\bas\b(?!\s+[\w$.<>[\]]+\s+as\b)|,/y

const TEXT_IN_VALUE: Record<string, RegExp> = {
  '': /(?:[^\s/>{]|\/(?!>))*/y,
  '"': /[^"{]*/y,
  "'": /[^'{]*/y,
}

export class SvelteMarkup extends Markup {
  protected readBraces(): void {
    this.at++
    const keyword = this.take(KEYWORD)?.trim().replace(/\s+/, ' ') ?? ''
    if (keyword.startsWith('/')) this.close(`#${keyword.slice(1)}`)
    else if (keyword.startsWith('#'))
      this.open.push({ name: keyword, end: this.#beginBlock(keyword) })
    else if (keyword.startsWith(':')) this.#beginBranch(keyword)
    else if (/^(?:@?const|let)$/.test(keyword)) this.write(js`let ${this.#read()};`)
    else this.write(use(this.#read()))
    this.expect(/\s*\}/y)
  }

  protected readValue(tagName: string): Omit<Attribute, 'name'> {
    if (tagName === 'script' && this.open.length === 0) return this.readPlainValue()
    const quote = this.take(/["']?/y)!
    const start = this.at
    const expressions: Stretch[] = []
    // `{a}{b}` with no name is two attributes.
    while (
      (tagName || expressions.length === 0) &&
      (this.take(TEXT_IN_VALUE[quote]!), this.take(/\{/y))
    ) {
      expressions.push(this.#read())
      this.at++
    }
    const end = this.at
    if (quote) this.expect(/["']/y)
    const [first] = expressions
    const isExpression = first?.start === start + 1 && first.end === end - 1
    return { expressions, isExpression, value: isExpression ? first : { end, start } }
  }

  protected translateTag(tag: Tag, content: Stretch | undefined): Code {
    const { name, attributes } = tag
    if (name === 'template' && this.open.length === 0 && this.valueOf(tag, 'lang')) fail()
    if (name === 'script' && this.open.length === 0 && content) {
      if (this.valueOf(tag, 'src')) fail()
      // One `lang="ts"` counts for both scripts.
      this.addScript(tag, content, 'ts')
      return ''
    }
    const chosen =
      name === 'svelte:component' ? attributes.find(each => each.name === 'this') : undefined
    const declared = attributes.flatMap(({ name: each, expressions }) =>
      each.startsWith('let:') ? js`${expressions[0] ?? each.slice('let:'.length)},` : [],
    )
    // The names that an element in a slot declares are in scope in its own attributes.
    const isInSlot = this.valueOf(tag, 'slot') !== undefined
    const begin = declared.length > 0 ? scope(declared) : '{'
    if (isInSlot) this.write(begin)
    const props = attributes.flatMap(each =>
      each === chosen ? [] : this.#translateAttribute(each),
    )
    const value = chosen?.expressions[0] ?? componentFor(name)
    this.write(value ? component(value, props) : element(name, props), isInSlot ? '' : begin)
    return declared.length > 0 ? END_OF_CALLBACK : '}'
  }

  /** The code up to the next `}`, or a match of `stop`. */
  #read(stop?: RegExp): Stretch {
    const start = this.at
    this.at = endOfExpression(this.text, start, stop)
    return { end: this.at, start }
  }

  /** Gives the code for its end. */
  #beginBlock(keyword: string): Code {
    switch (keyword) {
      case '#await': {
        this.write(js`{ const $$awaited = await (${this.#read(/(?<=\s)(?:catch|then)\b/y)}); {`)
        const branch = this.take(/catch|then/y)
        if (branch) this.#declareOutcome(`:${branch}`)
        return '}}'
      }
      case '#each': {
        const list = this.#read(AFTER_LIST)
        const parameters = this.take(/as/y) ? this.#read(/\(/y) : ['$$item', this.#read(/\(/y)]
        this.write(loop(list, parameters), use(this.#read()))
        return END_OF_CALLBACK
      }
      case '#if':
        this.write(test(this.#read()), '{')
        return '}'
      case '#key':
        this.write(use(this.#read()), '{')
        return '}'
      case '#snippet':
        this.write(js`async function ${this.#read()} {`)
        return '}'
      default:
        return fail()
    }
  }

  #beginBranch(keyword: string): void {
    this.closeUpTo(this.open.findLast(({ name }) => name.startsWith('#'))?.name ?? fail())
    const block = this.open.at(-1)!
    if (block.name === '#await') {
      this.write('} {')
      return this.#declareOutcome(keyword)
    }
    this.write(block.end, keyword === ':else if' ? test(this.#read()) : '', '{')
    block.end = '}'
  }

  #declareOutcome(keyword: string): void {
    const pattern = this.#read()
    if (this.textOf(pattern).trim())
      this.write(
        js`const ${pattern} = ${keyword === ':then' ? '$$awaited' : `${MADE_UP.unknown}()`};`,
      )
  }

  /** Gives the props that an attribute passes, and writes all else that it does. */
  #translateAttribute({ name, expressions, isExpression, value }: Attribute): Code[] {
    if (!name) return this.#translateUnnamed(value!)
    const [, directive, target = name] = /^(\w+):([^|]+)/.exec(name) ?? []
    const only = isExpression ? value : undefined
    if (directive === 'let') return []
    if (directive === 'bind' && !(only && this.#isPair(only))) return [prop(target, only ?? target)]
    if (!directive && only) return [prop(name, only)]
    if (directive === 'class') this.write(test(only ?? target))
    else if (/^(?:animate|in|out|transition|use)$/.test(directive ?? ''))
      this.write(use(js`${target}($$element, ${only ?? ''})`))
    else this.write(directive === 'style' && !value ? use(target) : expressions.map(use))
    return []
  }

  /** The `get, set` of a binding. */
  #isPair({ end, start }: Stretch): boolean {
    return endOfExpression(this.text, start, /,/y) < end
  }

  #translateUnnamed(value: Stretch): Code[] {
    const text = this.textOf(value)
    const [attach] = /^\s*@attach/.exec(text) ?? []
    if (!attach) return [/^\s*\.\.\./.test(text) ? js` {${value}}` : prop(text.trim(), value)]
    this.write(use({ end: value.end, start: value.start + attach.length }))
    return []
  }
}

function componentFor(tagName: string): string | undefined {
  if (tagName === 'slot') return MADE_UP.slot
  if (tagName === 'svelte:self') return MADE_UP.self
  return /^\p{Lu}|\./u.test(tagName) ? tagName : undefined
}

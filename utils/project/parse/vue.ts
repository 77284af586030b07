import type { Code, Stretch } from './code.ts'
import type { Attribute, Tag } from './markup.ts'

import {
  component,
  computedProp,
  element,
  END_OF_CALLBACK,
  js,
  loop,
  MADE_UP,
  prop,
  scope,
  spread,
  test,
  use,
} from './code.ts'
import { fail } from './expressions.ts'
import { Markup } from './markup.ts'

/** `v-name:argument.modifier`, and its short forms. */
const DIRECTIVE = /^(?:v-([\w-]+):?|([#.:@]))(\[.*\]|[^.]*)/
const SHORT_FORMS: Record<string, string> = { '#': 'slot', '.': 'bind', ':': 'bind', '@': 'on' }
const FUNCTION =
  /^\s*(?:async\s+)?function\b|^\s*(?:async\s*)?(?:\([^)]*\)|[\w$]+)\s*=>|^[\s\w$.]*$/
const ENTITIES: Record<string, string> = {
  '#39': "'",
  amp: '&',
  apos: "'",
  gt: '>',
  lt: '<',
  quot: '"',
}
const ENTITY = /&(#39|amp|apos|gt|lt|quot);/g
const BOUND_IN_STYLE = /\bv-bind\(\s*(?:'([^']+)'|"([^"]+)"|([\w$.]+)\s*\))/g
/** An entry of `components` that gives a component another name, or loads it. */
const REGISTRATION =
  /([\w-]+)["']?\s*:\s*(?:([\w$.]+)\s*(?:,|$)|(?:\w+\(\s*)?\(\)\s*=>\s*(import\([^()]*\)))/g

interface Directive {
  argument: string
  name: string
  value: Stretch | undefined
}

function camelCase(name: string): string {
  return name.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}

function pascalCase(name: string): string {
  return camelCase(`-${name}`)
}

function directiveOf({ name, value }: Attribute): Directive[] {
  if (name === 'slot-scope') return [{ name, argument: '', value }]
  const [, long, short, argument] = DIRECTIVE.exec(name) ?? []
  const isEmpty = value?.start === value?.end
  return argument === undefined
    ? []
    : [{ name: long ?? SHORT_FORMS[short!]!, argument, value: isEmpty ? undefined : value }]
}

/** What the scripts import or register, by the name that a tag would have in Pascal case. */
function componentsIn(text: string): Map<string, string> {
  const components = new Map<string, string>()
  for (const [clause] of text.matchAll(/(?<=\bimport\s)[\s\w$,{}]+/g)) {
    for (const [name] of clause.matchAll(/[\w$]+/g))
      if (/^[A-Z]/.test(name) || !components.has(pascalCase(name)))
        components.set(pascalCase(name), name)
  }
  for (const [, entries] of text.matchAll(/\bcomponents\s*:\s*\{([^{}]*)/g)) {
    for (const [, name, value, load] of entries!.matchAll(REGISTRATION))
      components.set(pascalCase(name!), value ?? `${MADE_UP.unknown}(() => ${load})`)
  }
  return components
}

export class VueMarkup extends Markup {
  override seesScripts = false

  readonly #components = componentsIn(this.text)
  /** Whether the attributes that are no props go on to the root of the template. */
  readonly #passesAttributes = !/\binheritAttrs\s*:\s*false/.test(this.text)

  /** A component may use itself by the name of its file. */
  constructor(text: string, ownName: string) {
    super(text)
    const name = pascalCase(ownName)
    if (!this.#components.has(name)) this.#components.set(name, MADE_UP.self)
  }

  protected override holdsNoMarkup(tag: Tag): boolean {
    if (this.open.length === 0) return tag.name !== 'template'
    return super.holdsNoMarkup(tag) || this.valueOf(tag, 'v-pre') !== undefined
  }

  protected readBraces(): void {
    if (this.open.length === 0 || !this.take(/\{\{/y)) return void this.at++
    const start = this.at
    this.expect(/[^]*?\}\}/y)
    this.write(use(this.#decoded({ end: this.at - 2, start })))
  }

  protected readValue(): Omit<Attribute, 'name'> {
    return this.readPlainValue()
  }

  protected translateTag(tag: Tag, content: Stretch | undefined): Code {
    if (this.open.length === 0) this.#readBlock(tag, content)
    if (this.open.length === 0 || content) return ''
    const directives = tag.attributes.flatMap(directiveOf)
    const ends: Code[] = []
    const begin = (name: string, translate: (value: Stretch) => Code): void => {
      const value = directives.find(each => each.name === name)?.value
      if (!value) return
      this.write(translate(value))
      ends.push(END_OF_CALLBACK)
    }
    begin('for', value => this.#loop(value))
    begin('slot-scope', value => scope(this.#decoded(value)))
    this.#writeTag(tag, directives)
    begin('slot', value => scope(this.#decoded(value)))
    return ends
  }

  #readBlock(tag: Tag, content: Stretch | undefined): void {
    const { name } = tag
    if ((name === 'script' || name === 'template') && this.valueOf(tag, 'src')) fail()
    if (name === 'template' && (this.valueOf(tag, 'lang') ?? 'html') !== 'html') fail()
    if (name === 'script' && content) {
      this.addScript(tag, content, 'js')
      this.seesScripts ||= this.valueOf(tag, 'setup') !== undefined
    } else if (name === 'style' && content) {
      for (const [, ...forms] of this.textOf(content).matchAll(BOUND_IN_STYLE))
        this.write(use(forms.join('')))
    }
  }

  #loop({ end, start }: Stretch): Code {
    const text = this.textOf({ end, start })
    const { index } = /\s(?:in|of)\s/.exec(text) ?? fail()
    const names = text.slice(0, index).trim()
    const list = { end, start: start + index + ' in '.length }
    return loop(this.#decoded(list), names.startsWith('(') ? names.slice(1, -1) : names)
  }

  #writeTag(tag: Tag, directives: Directive[]): void {
    const named = /^component$/i.test(tag.name) ? undefined : this.#componentFor(tag.name)
    // On any other tag, `is` chooses the component.
    const is = named
      ? undefined
      : directives.find(({ name, argument }) => name === 'bind' && argument === 'is')?.value
    const chosen = this.valueOf(tag, 'is')?.replace(/^vue:/, '')
    const value = named ?? (is ? this.#decoded(is) : chosen && this.#componentFor(chosen))
    const props = directives.flatMap(each =>
      is && each.value === is ? [] : this.#translateDirective(each, !!value),
    )
    if (value && this.#passesAttributes && this.open.length === 1) props.push(spread('$attrs'))
    this.write(value ? component(value, props) : element(tag.name, props))
  }

  #componentFor(tagName: string): string | undefined {
    if (tagName === 'slot') return MADE_UP.slot
    const name = pascalCase(tagName)
    const known = this.#components.get(name)
    // It may be an element of HTML, whatever the file is called.
    if (/^[a-z\d]+$/.test(tagName) || tagName.includes(':'))
      return known === MADE_UP.self ? undefined : known
    return known ?? name
  }

  /** Gives the props that a directive passes, and writes all else that it does. */
  #translateDirective({ name, argument, value: given }: Directive, isComponent: boolean): Code[] {
    const value = given && this.#decoded(given)
    const computedKey = argument.startsWith('[') ? argument.slice(1, -1) : undefined
    if (name === 'bind' || name === 'model') {
      if (computedKey) return [computedProp(computedKey, value ?? fail())]
      if (argument)
        return [prop(isComponent ? camelCase(argument) : argument, value ?? camelCase(argument))]
      // Vue 2 calls it `value`.
      return name === 'bind'
        ? [spread(value ?? fail())]
        : ['modelValue', 'value'].map(key => prop(key, value ?? fail()))
    }
    if (computedKey) this.write(use(computedKey))
    if (!value || /^(?:for|slot|slot-scope)$/.test(name)) return []
    if (/^(?:else-if|if|show)$/.test(name)) this.write(test(value))
    else if (name !== 'on' || !argument || FUNCTION.test(this.textOf(given))) this.write(use(value))
    else this.write(scope('$event'), js`${value}`, END_OF_CALLBACK)
    return []
  }

  #decoded({ end, start }: Stretch): Code {
    const code: Code[] = []
    let from = start
    for (const { 0: entity, 1: name, index } of this.textOf({ end, start }).matchAll(ENTITY)) {
      code.push({ end: start + index, start: from }, ENTITIES[name!]!)
      from = start + index + entity.length
    }
    return [code, { end, start: from }]
  }
}

// The code that a template is translated into: new text around stretches of the file.

export interface Stretch {
  end: number
  start: number
}

export type Code = readonly Code[] | Stretch | string

/** The names that a translation makes up. Svelte reserves those that start with `$$`. */
export const MADE_UP = {
  /** `$$each(list, item => {…})` */
  loop: '$$each',
  /** The component that the file itself is. */
  self: '$$Self',
  /** Where a `<slot>` hands its props. It is never declared. */
  slot: '$$Slot',
  /** The function that holds the template. */
  template: '$$template',
  /** Stands for whatever the framework does with a value. It is never declared. */
  unknown: '$$unknown',
}

/** A line break follows each part that is not new text, as that may end in a comment. */
export function js(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return parts.reduce<Code[]>(
    (code, part, index) => [...code, part, typeof part === 'string' ? '' : '\n', texts[index + 1]!],
    [texts[0]!],
  )
}

export function use(value: Code): Code {
  return js`${MADE_UP.unknown}(${value});`
}

export function test(condition: Code): Code {
  return js`if (${condition}) {}`
}

/** Ends what `loop` or `scope` has begun. */
export const END_OF_CALLBACK = '});'

export function loop(list: Code, parameters: Code): Code {
  return js`${MADE_UP.loop}((${list}), async (${parameters}) => {`
}

/** Declares names whose values come from elsewhere, as those of a slot do. */
export function scope(parameters: Code): Code {
  return js`${MADE_UP.unknown}(async (${parameters}) => {`
}

export function prop(name: string, value: Code): Code {
  return /^[A-Z_a-z][\w-]*$/.test(name)
    ? js` ${name}={(${value})}`
    : computedProp(JSON.stringify(name), value)
}

export function computedProp(name: Code, value: Code): Code {
  return spread(js`{ [${name}]: (${value}) }`)
}

export function spread(props: Code): Code {
  return js` {...(${props})}`
}

export function element(name: string, props: Code[]): Code {
  return props.length > 0 ? js`<${/^[a-z][\w-]*$/.test(name) ? name : 'div'}${props} />;` : ''
}

/** JSX takes only a capitalised or dotted name for a component, so any other gets one. */
export function component(value: Code, props: Code[]): Code {
  return typeof value === 'string' && /^(?:[$A-Z][\w$]*|[\w$]+(?:\.[\w$]+)+)$/.test(value)
    ? js`<${value}${props} />;`
    : js`{ const $$Tag = (${value}); <$$Tag${props} />; }`
}

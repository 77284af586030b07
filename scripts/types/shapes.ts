// Gives a name to each type that is used more than once, so that it is written once.

/** Where a type stands: the rule, then the options around it, all as type names. */
export type Path = [rule: string, ...options: string[]]

interface Shape {
  /** The members of an object, or the text of another type. */
  body: string | string[]
  paths: Path[]
}

/** A shorter type says more than its name would. */
const SHORTEST_NAMED = 30

/** A member that this share of like objects has is written once for them. */
const COMMON_SHARE = 0.8

const REFERENCE = /⟦(\d+)⟧/g

export function braces(members: string[]): string {
  return `{\n${members.join('\n').replaceAll(/^/gm, '  ')}\n}`
}

export class Shapes {
  readonly #shapes: Shape[] = []

  /** What to write for a type, until `resolve` puts its name or its text there. */
  refer(body: Shape['body'], path: Path): string {
    if (typeof body === 'string' && body.length < SHORTEST_NAMED) return body
    let index = this.#shapes.findIndex(shape => String(shape.body) === String(body))
    if (index === -1) index = this.#shapes.push({ body, paths: [] }) - 1
    this.#shapes[index]!.paths.push(path)
    return `⟦${index}⟧`
  }

  /** The declarations without references, followed by those of the names that they use. */
  resolve(declarations: string[]): string[] {
    this.#shareMembers()
    const texts = this.#shapes.map(({ body }) => (typeof body === 'string' ? body : braces(body)))
    const everything = [...declarations, ...texts].join('')
    const names = namesFor(
      this.#shapes.filter(
        // One rule's options should not go by the name of another that happens to have the same.
        (shape, index) => labelOf(shape) !== 'Options' && everything.split(`⟦${index}⟧`).length > 2,
      ),
    )
    const fill = (text: string): string =>
      text.replaceAll(/^( *).*/gm, (line, indent: string) =>
        line.replaceAll(
          REFERENCE,
          (_, index: string) =>
            names.get(this.#shapes[+index]!) ??
            fill(texts[+index]!).replaceAll('\n', `\n${indent}`),
        ),
      )
    const aliases = [...names].map(
      ([shape, name]) => `type ${name} = ${texts[this.#shapes.indexOf(shape)]}`,
    )
    return [...declarations, ...aliases.sort()].map(fill)
  }

  /** With `&`, not `extends`: an interface is not assignable to `Record<string, unknown>`. */
  #shareMembers(): void {
    const objects = this.#shapes.filter(({ body }) => Array.isArray(body))
    for (const label of new Set(objects.map(labelOf))) {
      const alike = objects.filter(shape => labelOf(shape) === label)
      const common = [...new Set(alike.flatMap(({ body }) => body))].filter(
        member =>
          alike.filter(({ body }) => body.includes(member)).length >= alike.length * COMMON_SHARE,
      )
      const sharers = alike.filter(({ body }) => common.every(member => body.includes(member)))
      if (common.length < 3 || sharers.length < 2) continue
      const base = this.#shapes.push({ body: common, paths: [['', `Common${label}`]] }) - 1
      for (const shape of sharers) {
        const own = [shape.body].flat().filter(member => !common.includes(member))
        shape.body = own.length > 0 ? `⟦${base}⟧ & ${braces(own)}` : `⟦${base}⟧`
      }
    }
  }
}

function labelOf({ paths }: Shape): string {
  return paths[0]!.at(-1)!
}

/** The shape that most rules use gets the plain name, and its variants say where they stand. */
function namesFor(shapes: Shape[]): Map<Shape, string> {
  const rulesOf = ({ paths }: Shape): Set<string> => new Set(paths.map(([rule]) => rule))
  const holders = new Map<string, Shape>()
  for (const shape of shapes.toSorted((a, b) => rulesOf(b).size - rulesOf(a).size)) {
    const [path] = shape.paths as [Path]
    const [rule, label, nested] = [path[0], labelOf(shape), path.slice(-2).join('')]
    // A variant of few rules is named after the first of them.
    const isSole = shapes.every(other => other === shape || labelOf(other) !== label)
    const choices = isSole || rulesOf(shape).size > 5 ? [label, nested] : []
    const name = [...choices, rule + label, rule + nested].find(choice => !holders.has(choice))
    if (!name) throw new Error(`No name is free for the type of ${path.join(' > ')}.`)
    holders.set(name, shape)
  }
  return new Map([...holders].map(([name, shape]) => [shape, name]))
}

// Writers of JSON and YAML files. `random` gives numbers from 0 up to 1.

const KEYS = ['a', 'b', 'B', 'c2', 'c10', 'id', 'name', 'zone', 'é', '"x y"', '"p*"', '"7"']

function toolsFor(random) {
  const pick = items => items[Math.floor(random() * items.length)]
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make)
  let count = 0
  return {
    maybe: (odds, make) => (random() < odds ? make() : ''),
    note: () => `note${count++}`,
    pick,
    some,
    someKeys: () => [...new Set(some(5, () => pick(KEYS)))],
  }
}

export function writeJson(random, dialect) {
  const { maybe, note, pick, some } = toolsFor(random)
  const isJson5 = dialect === 'json5'
  const gap = () =>
    pick(['', ' ', '\n', '\n\t', '\n\n']) +
    maybe(dialect === 'json' ? 0 : 0.2, () =>
      pick([`// ${note()}\n`, `/* ${note()} */`, `/** ${note()}\n */ `]),
    )
  const list = items =>
    items.map(item => gap() + item + maybe(0.3, gap)).join(',') +
    maybe(isJson5 ? 0.3 : 0, () => `,${gap()}`)
  // Keys may come twice, and then the last wins.
  const key = () =>
    pick(KEYS).replace(/^[^"]+$/, name =>
      isJson5 ? pick([name, `'${name}'`, `"${name}"`]) : `"${name}"`,
    )
  const scalar = () =>
    pick([
      '1',
      '-2.5',
      'null',
      'true',
      '"// x"',
      '"},"',
      ...(isJson5 ? ['0x10', "'\\\n'", '.5', '+1'] : []),
    ])
  const object = depth =>
    `{${list(some(5, () => `${key()}:${maybe(0.3, gap)}${value(depth - 1)}`))}}`
  const array = depth => `[${list(some(3, () => value(depth - 1)))}]`
  const value = depth => pick(depth > 0 ? [scalar, scalar, object, array] : [scalar])(depth)
  return gap() + object(3) + gap()
}

export function writeYaml(random) {
  const { maybe, note, pick, some, someKeys } = toolsFor(random)
  /** Whether the latest anchor of a name is on a mapping. */
  let anchors
  const spaces = count => ' '.repeat(count)
  const trailing = () => maybe(0.15, () => pick([` # ${note()}`, `  #${note()}`, ' ']))
  const aliasTo = test =>
    pick([...anchors.keys()].filter(name => test(anchors.get(name))).map(name => `*${name}`))

  /** An anchor is not used inside its own value. */
  function anchored(isMapping, write) {
    const name = maybe(0.2, () => pick(['x', 'y', 'z']))
    anchors.delete(name)
    const text = write()
    if (!name) return text
    if (!text.includes(`&${name}`)) anchors.set(name, isMapping)
    return ` &${name}${text}`
  }

  function between(column) {
    const line = () =>
      pick([
        '',
        '',
        spaces(pick([1, column, column + 5])),
        `${spaces(pick([0, column, column, column + 1, column + 4]))}# ${note()}`,
      ])
    return maybe(0.3, () => some(3, () => `${line()}\n`).join(''))
  }

  const scalar = () =>
    ` ${pick(['1', '22', 'x', 'a-b', 'y - z', '"# q"', "'k: v'", '~', '!!str 3'])}`
  const alias = () => ` ${aliasTo(() => true) ?? 0}`

  function flow(column, depth) {
    const isMapping = random() < 0.7
    const isSpread = random() < 0.3
    const gap = () =>
      isSpread
        ? `${trailing()}\n${maybe(0.2, () => `${spaces(column + 2)}# ${note()}\n`)}${spaces(column + 2)}`
        : ' '
    const value = () =>
      pick([
        alias,
        () => anchored(false, scalar),
        scalar,
        () => (depth > 0 ? flow(column, depth - 1) : ' 0'),
      ])().replace(/^ y -$| y -$/, ' y')
    return anchored(isMapping, () => {
      const items = someKeys().map(
        key => gap() + (isMapping ? `${key}:${value()}` : value().trim()),
      )
      return ` ${isMapping ? '{' : '['}${items.join(',')}${maybe(0.2, () => ',')}${gap()}${isMapping ? '}' : ']'}`
    })
  }

  function blockScalar(column) {
    const indent = spaces(column + 2)
    const lines = some(3, () => pick([`${indent}k: v`, `${indent}# text`, `${indent}  deep`, '']))
    return ` ${pick(['|', '>'])}${pick(['', '', '-', '+', '2', '2-'])}${trailing()}\n${indent}text\n${lines.join('\n')}\n`
  }

  /** All that follows a colon or a dash, with its last line break. */
  function value(column, depth, isItem) {
    const inLine = write => () => `${write()}${trailing()}\n`
    const below = (write, inner) =>
      anchored(
        write === mapping,
        () => `${trailing()}\n${between(inner)}${spaces(inner)}${write(inner, depth - 1)}`,
      )
    const flat = [
      inLine(scalar),
      inLine(() => anchored(false, scalar)),
      inLine(alias),
      inLine(() => ''),
      inLine(() => ` one\n\n${spaces(column + 1)}two`),
      inLine(() => flow(column, 1)),
      () => anchored(false, () => blockScalar(column)),
    ]
    const nested = [
      () => below(mapping, column + pick([1, 2, 4])),
      () => below(sequence, column + pick(isItem ? [2] : [0, 2])),
      () =>
        isItem
          ? ` ${maybe(0.2, () => `# ${note()}\n${spaces(column + 2)}`)}${mapping(column + 2, depth - 1)}`
          : below(mapping, column + 2),
    ]
    return pick(depth > 0 && random() < (isItem ? 0.7 : 0.35) ? nested : flat)()
  }

  function mapping(column, depth) {
    const mergeAt = pick([0, 1, 2, 8, 8, 8])
    const entries = someKeys().map((key, index) => {
      const merged = index === mergeAt && aliasTo(isMapping => isMapping)
      if (merged) return `<<: ${merged}\n`
      return `${random() < 0.03 ? `? ${key}\n${spaces(column)}` : key}:${value(column, depth, false)}`
    })
    return entries.map(entry => entry + between(column)).join(spaces(column))
  }

  function sequence(column, depth) {
    return some(3, () => `-${value(column, depth, true)}${between(column)}`).join(spaces(column))
  }

  const documents = some(2, () => {
    anchors = new Map()
    return between(0) + pick([mapping, mapping, mapping, sequence])(0, 3)
  })
  return documents.join(pick(['---\n', '...\n---\n']))
}

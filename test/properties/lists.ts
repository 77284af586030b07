// For each rule, small programs around one generated list. Running one logs all that the list yields.

import fc from 'fast-check'

const NAMES = ['a', 'b', 'B2', 'c10', 'c9', 'get', 'longer', '_z', 'é']

export const PRELUDE = `let n = 0, seen = [], cell = { x: 1 };
const queue = [1, 2, 3, 4, 5, 6, 7, 8, 9], pure = x => x + 1, tick = () => ++n;
function peek() { return n + queue.length }
const tag = () => () => {};
`

const EFFECTS = [
  'n++',
  'n',
  'tick()',
  'peek()',
  'queue.shift()',
  'cell.x++',
  'cell.x',
  '(n *= 2)',
  '[1].map(() => n++)',
]
const PLAIN = ['1', '22', "'text'", '`one\n\ntwo`', 'pure(2)', '(3)', '{ y: 1, x: n }', '[\n1]']

const pick = (...choices) => fc.constantFrom(...choices)
const uniqueNames = fc.shuffledSubarray(NAMES, { maxLength: 6, minLength: 2 })
const anyNames = fc.array(pick(...NAMES), { maxLength: 6, minLength: 2 })

/** Items that may use the ones before them. `form(name, value, variant)` writes one. */
function items(names, form, refer) {
  const item = fc.record({
    earlier: fc.nat(),
    value: pick(...EFFECTS, ...PLAIN, null, null, null),
    variant: fc.nat(11),
  })
  return fc.tuple(names, fc.array(item, { maxLength: 6, minLength: 6 })).map(([all, choices]) =>
    all.map((name, index) => {
      const { earlier, value, variant } = choices[index]
      const reference = refer && index > 0 ? refer(all[earlier % index]) : '0'
      return { name, text: form(name, value ?? reference, variant) }
    }),
  )
}

const oneOf = (variant, ...forms) => forms[variant % forms.length]
const logNames = list =>
  `log(${list
    .map(({ name }) => name)
    .toSorted()
    .join(', ')}, n, queue);`

const typeMember = (name, _, variant) =>
  oneOf(
    variant,
    `${name}: string`,
    `${name}?: { y: 1; x: 2 }`,
    `${name}(): void`,
    name,
    `readonly ${name}: () => void`,
    '(x: 1): void',
    `[${name}: string]: 1`,
  )
const typeOperand = (name, _, variant) =>
  oneOf(
    variant,
    name,
    `'${name}'`,
    `(${name})`,
    `(() => ${name})`,
    `{ ${name}: 1 }`,
    `(y | ${name})`,
    `${name}<z>`,
  )
const arrayItem = (_, value, variant) => oneOf(variant, value, value, `(${value})`, `...[${value}]`)
const attribute = (name, _, variant) => `${name}: '${'x'.repeat(variant)}'`
const specifier = (name, _, variant) =>
  oneOf(variant, name, `type ${name}`, `x${variant} as ${name}`)

const classList = (side, names, refer) => ({
  items: items(
    names,
    (name, value, variant) =>
      oneOf(
        variant,
        `${side}${name} = ${value}`,
        `${side}${name} = ${value}`,
        `${side}['${name}'] = ${value}`,
        side + name,
        `${side}${name}() { return ${variant} }`,
        `${side}*${name}() {}`,
        `${side}get ${name}Of() { return this.${name} }`,
        `static { seen.push(${value}) }`,
        `${side}in = ${value}`,
        `${side}${name}(x: 1): void; ${side}${name}(x) {}`,
      ),
    refer,
  ),
  runs: true,
  separator: ';',
  wrap: list =>
    `class K {${list}}\nconst k = ${side ? 'K' : 'new K()'};\nlog(${NAMES.map(name => `k.${name}`)}, k.in, seen, n);`,
})

/**
 * `separator` stands between two items. `;` may be left to a line break. `wrap` gets the text of
 * the list and its items. With `runs`, the program is also run.
 */
export const LISTS = {
  'sort-array-includes': [
    {
      items: items(anyNames, arrayItem),
      runs: true,
      separator: ',',
      wrap: list => `log([${list}].includes(1), n, queue);`,
    },
  ],
  'sort-arrays': [
    {
      items: items(anyNames, arrayItem),
      runs: true,
      separator: ',',
      wrap: list => `log([${list}].length, n, queue);`,
    },
  ],
  // With a repeated name, a use could come before its definition, which the rule then moves up.
  'sort-classes': ['', 'static '].flatMap(side => [
    classList(side, uniqueNames, name => `[this.${name}]`),
    classList(side, anyNames),
  ]),
  'sort-constructor-parameters': [
    {
      items: items(
        uniqueNames,
        (name, value, variant) => oneOf(variant, `${name} = ${value}`, `public ${name} = ${value}`),
        name => name,
      ),
      runs: true,
      separator: ',',
      wrap: (list, all) => `new (class { constructor(${list}) { ${logNames(all)} } })();`,
    },
  ],
  'sort-decorators': [
    {
      items: items(anyNames, (name, _, variant) => oneOf(variant, `@${name}`, `@${name}(1)`)),
      separator: '',
      wrap: list => `class K {${list} m() {} }`,
    },
  ],
  'sort-enums': [
    {
      items: items(
        uniqueNames,
        (name, value) => `${name} = ${value}`,
        name => `E.${name}`,
      ),
      runs: true,
      separator: ',',
      wrap: (list, all) => `enum E {${list}}\nlog(${all.map(({ name }) => `E.${name}`)}, n);`,
    },
  ],
  'sort-export-attributes': [
    {
      items: items(uniqueNames, attribute),
      separator: ',',
      wrap: list => `export { x } from 'x' with {${list}}`,
    },
  ],
  'sort-exports': [
    {
      items: items(uniqueNames, (name, _, variant) =>
        oneOf(
          variant,
          `export * from '${name}'`,
          `export type { ${name} } from './${name}'`,
          `export {\n${name} } from '${name}'`,
          `const ${name} = \`\n\n\``,
        ),
      ),
      separator: ';',
      wrap: list => list,
    },
  ],
  'sort-heritage-clauses': [
    {
      items: items(uniqueNames, (name, _, variant) => oneOf(variant, name, `x.${name}<1>`)),
      separator: ',',
      wrap: list => `interface I extends ${list} {}`,
    },
  ],
  'sort-import-attributes': [
    {
      items: items(uniqueNames, attribute),
      separator: ',',
      wrap: list => `import x from 'x' with {${list}}`,
    },
  ],
  'sort-imports': [
    {
      items: items(
        uniqueNames,
        (name, value, variant) =>
          oneOf(
            variant,
            `const ${name} = require('${name}')`,
            `const x${name} = require('./${name}'), ${name} = ${value}`,
            `import ${name} from '${name}'`,
            `import { default as ${name} } from '../${name}'`,
            `import ${name} = require('node:${name}')`,
          ),
        name => name,
      ),
      runs: true,
      separator: ';',
      wrap: (list, all) => `${list}\n;${logNames(all)}`,
    },
    {
      items: items(uniqueNames, (name, _, variant) =>
        oneOf(
          variant,
          `import '${name}'`,
          `import './${name}.css'`,
          `import ${name} from '${name}'`,
          `import type { ${name} } from './${name}'`,
        ),
      ),
      separator: ';',
      wrap: list => list,
    },
  ],
  'sort-interfaces': [
    { items: items(anyNames, typeMember), separator: ';', wrap: list => `interface I {${list}}` },
  ],
  'sort-intersection-types': [
    { items: items(anyNames, typeOperand), separator: '&', wrap: list => `type T =${list};` },
  ],
  'sort-jsx-props': [
    {
      filename: 'case.tsx',
      items: items(anyNames, (name, value, variant) =>
        oneOf(
          variant,
          name,
          `${name}="x"`,
          `${name}={${value}}`,
          `${name}={${value}}`,
          `{...{ ${name}: ${value} }}`,
        ),
      ),
      runs: true,
      separator: '',
      wrap: list => `log(<i ${list} />, n);`,
    },
  ],
  'sort-maps': [
    {
      items: items(anyNames, (name, value, variant) =>
        oneOf(variant, `['${name}', ${value}]`, `["${name}", ${value}]`, `(['${name}', ${value}])`),
      ),
      runs: true,
      separator: ',',
      wrap: list =>
        `const map = new Map([${list}]);\nlog(${NAMES.map(name => `map.get('${name}')`)}, n);`,
    },
  ],
  'sort-modules': [
    {
      items: items(
        uniqueNames,
        (name, value, variant) =>
          oneOf(
            variant,
            `class ${name} { static x = ${value} }`,
            `export class ${name} { static x = ${value} }`,
            `enum ${name} { x = ${value} }`,
            `function ${name}() { return ${value} }`,
            `function ${name}(x: 1): void; function ${name}() { return ${value} }`,
            `type T${name} = 1; function ${name}() {}`,
            `@tag()\nexport class ${name} { m() { return ${value} } }`,
          ),
        name => `[${name}.x]`,
      ),
      runs: true,
      separator: ';',
      wrap: (list, all) => `${list}\n;log(${all.map(({ name }) => `${name}.x`)}, n);`,
    },
  ],
  'sort-named-exports': [
    {
      items: items(uniqueNames, specifier),
      separator: ',',
      wrap: list => `export {${list}} from 'x'`,
    },
  ],
  'sort-named-imports': [
    {
      items: items(uniqueNames, specifier),
      separator: ',',
      wrap: list => `import {${list}} from 'x'`,
    },
  ],
  'sort-object-types': [
    { items: items(anyNames, typeMember), separator: ';', wrap: list => `type T = {${list}}` },
  ],
  'sort-objects': [
    {
      items: items(anyNames, (name, value, variant) =>
        oneOf(
          variant,
          `${name}: ${value}`,
          `${name}: ${value}`,
          `'${name}': ${value}`,
          `['${name}']: ${value}`,
          `get ${name}() { return ${variant} }`,
          `...{ ${name}: ${value} }`,
        ),
      ),
      runs: true,
      separator: ',',
      wrap: list => `log({${list}}, n, queue);`,
    },
    {
      items: items(
        uniqueNames,
        (name, value, variant) =>
          oneOf(variant, name, `${name} = ${value}`, `k${variant}: ${name} = ${value}`),
        name => name,
      ),
      runs: true,
      separator: ',',
      wrap: (list, all) => `const {${list}} = {};\n${logNames(all)}`,
    },
  ],
  'sort-sets': [
    {
      items: items(anyNames, arrayItem),
      runs: true,
      separator: ',',
      wrap: list => `log(new Set([${list}]).has(2), n, queue);`,
    },
  ],
  'sort-switch-case': [
    {
      items: items(
        fc.shuffledSubarray([...NAMES, 'default', 'other'], { maxLength: 6, minLength: 2 }),
        (name, _, variant) => {
          const head =
            { default: 'default:', other: 'case other:' }[name] ??
            oneOf(variant >> 2, `case '${name}':`, `case ('${name}'):`)
          return (
            head +
            oneOf(
              variant,
              '',
              ` log('${name}'); break;`,
              ` log('${name}');`,
              ` { log('${name}'); return }`,
            )
          )
        },
      ),
      runs: true,
      separator: '',
      wrap: list =>
        `function f(x, other) { switch (x) {${list}} }\nfor (const x of ${JSON.stringify([...NAMES, 0])}) log(f(x, 'b'));`,
    },
  ],
  'sort-union-types': [
    { items: items(anyNames, typeOperand), separator: '|', wrap: list => `type T =${list};` },
  ],
  'sort-variable-declarations': [
    {
      items: items(
        uniqueNames,
        (name, value, variant) =>
          oneOf(
            variant,
            name,
            `${name} = ${value}`,
            `${name} = ${value}`,
            `[${name}] = [${value}]`,
          ),
        name => name,
      ),
      runs: true,
      separator: ',',
      wrap: (list, all) => `let ${list};\n${logNames(all)}`,
    },
  ],
}

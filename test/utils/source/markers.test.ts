import { describe, expect, it } from 'vitest'

import { rules } from '../../../index.ts'
import { keptVersionsOf } from '../../support/channels.ts'
import { JSON_HOSTS, YAML_HOSTS } from '../../support/data-hosts.ts'
import { fix, lint } from '../../support/lint.ts'
import {
  COMPONENT_PARSERS,
  FLOW_PARSERS,
  SCRIPT_PARSERS,
  TYPESCRIPT_PARSERS,
} from '../../support/parsers.ts'
import { CLEAN, errorTable, table } from '../../support/table.ts'

const ALL_RULES = {
  ...Object.fromEntries(Object.keys(rules).map(name => [name, []])),
  'sort-arrays': [{ useConfigurationIf: { matchesAstSelector: 'VariableDeclarator > *' } }],
  'sort-constructor-parameters': [{ useConfigurationIf: { matchesAstSelector: '*' } }],
}
const TSX = { filename: 'case.tsx' }
const ASTRO = COMPONENT_PARSERS['astro-eslint-parser']
const SVELTE = COMPONENT_PARSERS['svelte-eslint-parser']
const VUE = COMPONENT_PARSERS['vue-eslint-parser']
const IMPORTS = "import z from 'z'\nimport y from 'y'\n"

// In these tables `MARK` stands for the marker. A list is written with `z` before `y` if the marker
// is about it, and with `b` before `a` if it is not.
const swap = (code, one, two) =>
  code.replace(new RegExp(String.raw`\b[${one}${two}]\b`, 'g'), name => (name === one ? two : one))

function expectFix(code, output, setup) {
  expect(fix(code, { rules: ALL_RULES, ...setup })).toMatchObject({ left: [], output })
}

function expectBothMarkers(template, setup) {
  const kept = template.replaceAll('MARK', '@keep-order')
  expectFix(kept, swap(kept, 'b', 'a'), setup)
  const sorted = template.replaceAll('MARK', '@keep-sorted')
  expectFix(sorted, swap(sorted, 'z', 'y'), { ...setup, settings: { markedOnly: true } })
}

const SCRIPT_LISTS = {
  'sort-array-includes': '// MARK\nf([z, y].includes(x))',
  'sort-arrays': '// MARK\nconst x = [z, y]',
  'sort-classes': '// MARK\nexport class K { z() {} y() {} }',
  'sort-constructor-parameters': 'class K {\n// MARK\nconstructor(z, y) {} }',
  'sort-exports': "// MARK\n\nexport * from 'z'\nexport * from 'y'",
  'sort-imports': `// MARK\n\n${IMPORTS}`,
  'sort-jsx-props': '// MARK\nf(<K z y />)',
  'sort-maps': '// MARK\nconst x = new Map([[z, 1], [y, 1]])',
  'sort-modules': '// MARK\n\nfunction z() {}\nfunction y() {}',
  'sort-named-exports': "// MARK\nexport { z, y } from 'm'",
  'sort-named-imports': "// MARK\nimport { z, y } from 'm'",
  'sort-objects': '// MARK\nf({ z, y }, { b, a })',
  'sort-regexp': '// MARK\nf(/^(?:z|y)$/)',
  'sort-sets': '// MARK\nconst x = new Set([z, y])',
  'sort-switch-case': "// MARK\nswitch (x) { case 'z': f(); break; case 'y': f(); break; }",
  'sort-variable-declarations': '// MARK\nlet z, y',
}
const TYPESCRIPT_LISTS = {
  'sort-decorators': 'class K {\n// MARK\n@z @y m() {} }',
  'sort-enums': "// MARK\nexport enum E { z = 'z', y = 'y' }",
  'sort-export-attributes': "export { x } from 'm' with /* MARK */ { z: '', y: '' }",
  'sort-heritage-clauses': 'interface I extends z, /* MARK */ yy, y {}',
  'sort-import-attributes': "// MARK\nimport x from 'm' with { z: '', y: '' }",
  'sort-interfaces': '// MARK\ninterface I { z: 1; y: 1; }',
  'sort-intersection-types': '// MARK\ntype T = z & y',
  'sort-object-types': '// MARK\ntype T = { z: 1; y: 1; }',
  'sort-union-types': '// MARK\ntype T = z | y',
}

describe('every rule', () => {
  it('has a row', () => {
    const lists = { ...SCRIPT_LISTS, ...TYPESCRIPT_LISTS }
    const names = [...Object.keys(lists), 'sort-data', 'sort-package-json']
    expect(names.sort()).toEqual(Object.keys(rules).sort())
  })

  describe.each(Object.entries(SCRIPT_PARSERS))('%s', (parser, setup) => {
    const lists = { ...SCRIPT_LISTS, ...(parser in TYPESCRIPT_PARSERS && TYPESCRIPT_LISTS) }
    it.each(Object.entries(lists))('%s', (name, code) => {
      const written = parser.endsWith('5') ? code.replace(' with ', ' assert ') : code
      expectBothMarkers(written, { ...TSX, ...setup, rules: { [name]: ALL_RULES[name] } })
    })
  })

  it.each(Object.entries({ ...TYPESCRIPT_PARSERS, ...FLOW_PARSERS }))(
    'what a class implements, with %s',
    (_, setup) => expectBothMarkers('class K implements z, /* MARK */ yy, y {}', setup),
  )

  it.each(Object.entries(TYPESCRIPT_PARSERS))('types, with %s', (_, setup) => {
    expectBothMarkers('// MARK\nlet x: Set<(z | y)>', setup)
    expectBothMarkers('interface I {\n// MARK\nm(x: b | a): z | y }', setup)
    expectBothMarkers("enum E /* MARK */ { z = 'z', y = 'y' }", setup)
  })

  it.each(Object.entries(JSON_HOSTS))('sort-data, with %s', (_, host) => {
    for (const code of [
      '// MARK\n{ "z": { "b": 1, "a": 1 }, "y": { "b": 1, "a": 1 } }',
      '// MARK\n\n{ "z": 1, "y": 1 }',
      '{\n// MARK\n"k": { "z": 1, "y": 1 },\n"l": { "b": 1, "a": 1 } }',
      '{ "k": /* MARK */ { "z": 1, "y": 1 } }',
      '[{ "b": 1, "a": 1 }, /* MARK */ { "z": 1, "y": 1 }]',
      '{ "k": 1, // MARK\n"l": { "b": 1, "a": 1 } }',
    ])
      expectBothMarkers(code, { ...host, filename: 'case.jsonc' })
  })

  it.each(Object.entries(YAML_HOSTS))('sort-data, with %s', (_, host) => {
    for (const code of [
      '# MARK\n\nz: { b: 1, a: 1 }\ny: { b: 1, a: 1 }\n',
      '# MARK\nk:\n  z: 1\n  y: 1\nl:\n  b: 1\n  a: 1\n',
      '# MARK\nk: &k !tag\n  z: 1\n  y: 1\n',
      '# MARK\n{ z: 1, y: 1 }\n',
      '# MARK\n\n---\nz: 1\ny: 1\n---\nb: 1\na: 1\n',
      'b: 1\na: 1\n---\n# MARK\n\nz: 1\ny: 1\n',
      '- b: 1\n  a: 1\n# MARK\n- z: 1\n  y: 1\n',
      '- # MARK\n  k:\n    z: 1\n    y: 1\n',
      'k: # MARK\n  b: 1\n  a: 1\n',
    ])
      expectBothMarkers(code, { ...host, filename: 'case.yaml' })
  })

  const manifest = '{ "dependencies": { "z": "1", "keep-alive": "1" } }'
  const json = { filename: 'package.json', settings: { markedOnly: true } }
  table('sort-package-json', [
    ['package.json has no marked list', manifest, CLEAN, json],
    [
      'package.json, with `markedOnly` turned off again',
      manifest,
      '{ "dependencies": { "keep-alive": "1", "z": "1" } }',
      { ...json, options: { markedOnly: false } },
    ],
  ])
})

describe('spelling', () => {
  it.each([
    '//MARK',
    '// MARK: the reason',
    '// MARK because',
    '/// MARK',
    '/* MARK */',
    '/** MARK */',
    '/**\n * Words.\n * MARK\n * @public\n */',
    '// Words.\n// MARK\n// More.',
  ])('%j is a marker', comment => expectBothMarkers(`${comment}\nf({ z, y })`))

  it.each([
    '// see MARK',
    '// MARKs',
    '// MARK-not',
    '// MARK { "keys": [] }',
    '// MARK{}',
    '/* Words.\n MARK */',
    '/** Words MARK */',
  ])('%j is none', comment => expectBothMarkers(`${comment}\nf({ b, a })`))

  it.each([
    ['/// keep-sorted', 1],
    ['/// keep-sorted { "keys": [] }', 0],
    ['// keep-sorted', 0],
    ['// keep-sorted start', 0],
    ['/// keep-sorted end', 0],
    ['// @keep-sorted\n// @keep-order', 0],
    ['// @keep-order\n// @keep-sorted', 0],
  ])('%j gives %i reports under `markedOnly`', (comment, count) => {
    const setup = { rules: { 'sort-objects': [{ markedOnly: true }] } }
    expect(lint(`${comment}\nf({ b, a })`, setup)).toHaveLength(count)
  })
})

describe('place', () => {
  it.each([
    ['a trailing comment', 'f() // MARK\nf({ b, a })'],
    ['a trailing block comment', 'f(); /* MARK */\nf({ b, a })'],
    ['below a trailing comment', 'f() // Words.\n// MARK\nf({ z, y })'],
    ['a blank line', 'f()\n// MARK\n\nf({ b, a })'],
    ['a blank line further down', 'f()\n// MARK\n\n// Words.\nf({ b, a })'],
    ['the end of the file', 'f({ b, a })\n// MARK'],
    ['an argument', 'f({ b, a }, /* MARK */ g({ z, y }), { b, a })'],
    ['parentheses', 'x = /* MARK */ (({ z, y }))'],
    ['a pattern', '// MARK\nconst { z, y } = f({ b, a })'],
    ['`return`', 'function f() {\n// MARK\nreturn { z, y } }'],
    ['`export default`', '// MARK\nexport default f({ z, y })'],
    ['`module.exports`', '// MARK\nmodule.exports = { z, y }'],
    ['a property', 'f({\n// MARK\nk: { z, y }, l: { b, a } })'],
    ['a list inside', '// MARK\nf({ z: { b, a }, y: { b, a } })'],
    ['a function', '// MARK\nf(({ b, a }) => ({ b, a }), { z, y })'],
    ['heritage', '// MARK\ninterface I extends b, a { z: 1; y: 1; }'],
    ['a decorator', 'class K {\n// MARK\n@d({ b, a }) k = { z, y } }'],
    ['below a decorator', 'class K {\n@d({ b, a })\n// MARK\nreadonly k = { z, y } }'],
    ['decorators before `export`', '// MARK\n@b @a export class K { z() {} y() {} }'],
    ['between decorators and `export`', '@b @a\n// MARK\nexport class K { z() {} y() {} }'],
    ['a value and a type', '// MARK\nconst x: T<b | a> = { z, y }'],
    ['a namespace', '// MARK\nnamespace N { function z() {} function y() {} }'],
    ['the braces of an import', "import x, /* MARK */ { z, y } from 'm'"],
    ['the braces of an export', "export /* MARK */ { z, y } from 'm'"],
    ['the first member of a union', 'type T =\n  // MARK\n  | z\n  | y'],
    ['a later member', 'type T =\n  | K\n  // MARK\n  | { z: 1; y: 1; }'],
    ['a tag', 'f(<p b a>\n{/* MARK */}\n<K z y><L b a /></K></p>)', TSX],
    ['a tag, past other braces', 'f(<>{/* MARK */}\n{/* Words. */}\n<K z y /></>)', TSX],
    ['a tag, past text', 'f(<>{/* MARK */} text <K b a /></>)', TSX],
    ['an attribute', 'f(<K\n// MARK\nk={{ z, y }} l={{ b, a }} />)', TSX],
    ['the file', `#!/bin/node\n// MARK\n\n${IMPORTS}f({ b, a })`],
    ['the file, above a directive', `// MARK\n\n'use client'\n${IMPORTS}`],
    ['the file, but not a namespace', '// MARK\n\nnamespace N { function b() {} function a() {} }'],
    ['a byte order mark and CRLF', '\uFEFF// MARK\r\nf({ z, y })\r\n// MARK\r\n\r\nf({ b, a })'],
    ['Astro', '---\n// MARK\nf({ z, y })\n---\n{/* MARK */}\n<K z y><L b a /></K>', ASTRO],
    ['an Astro file', `---\n// MARK\n\n${IMPORTS}---\n<p b a />`, ASTRO],
    ['Vue', '<script>\n// MARK\nexport default { z, y }\nf({ b, a })\n</script>', VUE],
    ['a Vue file', `<script>\n// MARK\n\n${IMPORTS}</script>`, VUE],
    [
      'Svelte',
      '<script>\n// MARK\nf({ z, y })\n</script>\n{f(/* MARK */ { z, y }, { b, a })}',
      SVELTE,
    ],
    ['a Svelte file', `<script>\n// MARK\n\n${IMPORTS}</script>`, SVELTE],
  ])('%s', (...[, code, setup]) => expectBothMarkers(code, setup))

  it('finds thousands', () => {
    const marker = '// @keep-order\n'
    const code = `${marker.repeat(5000)}${`${marker}f({ z, y })\n`.repeat(2000)}f({ b, a })`
    expect(lint(code, { parser: 'espree', rules: { 'sort-objects': [] } })).toHaveLength(1)
  })
})

describe('a `@keep-order` with no list of its own marks the list that it is in', () => {
  it.each([
    ['f({ b: {\n// M\nz: 1, y: { b, a } }, a })'],
    ['f({ z: /* M */ 1, y })'],
    ['f(new Map([\n// M\n[z, 1], [y, 1]]))'],
    ['class K {\n// M\nz() {} y() {} }'],
    ['interface I {\n// M\nz: 1; y: 1; }'],
    ["enum E {\n// M\nz = 'z', y = 'y' }"],
    ["import {\n// M\nz, y } from 'm'"],
    ['let z,\n// M\ny'],
    ['f(<K\n// M\nz y />)', TSX],
    [`// M\n${IMPORTS}`],
    [`<script>\n// M\n${IMPORTS}</script>`, SVELTE],
    ['f({ k() {\n// M\ng(/* M */ 1) }, j })', undefined, 'f({ j, k() {\n// M\ng(/* M */ 1) } })'],
  ])('%j', (...[template, setup, sorted]) => {
    const marked = text => text.replaceAll(/\bM\b/g, '@keep-order')
    const output =
      sorted ??
      template.replace('{ b, a }', '{ a, b }').replace(/^f\(\{ (b: [^]*), a \}\)$/, 'f({ a, $1 })')
    expectFix(marked(template), marked(output), setup)
  })

  it('which `@keep-sorted` does not', () => {
    const code = 'f({\n// @keep-sorted\nb, a })'
    expectFix(code, code, { settings: { markedOnly: true } })
  })
})

describe('a marker stays with its list', () => {
  it.each([
    ['f({\nc,\n// M\na: { z, y },\n})', 'f({\n// M\na: { z, y },\nc,\n})'],
    ['f({ c, a: /* M */ { z, y } })', 'f({ a: /* M */ { z, y }, c })'],
    ['f({ c, /* M */ a: { z, y } })', 'f({ /* M */ a: { z, y }, c })'],
    [
      "// Copyright\n// M\nimport { z, y } from 'b'\nimport a from 'a'",
      "// Copyright\nimport a from 'a'\n// M\nimport { z, y } from 'b'",
    ],
    ['type T = | c | /* M */ a<z | y>', 'type T = | /* M */ a<z | y> | c'],
    ['type T = c | /* M */ a<z | y> | b', 'type T = b | /* M */ a<z | y> | c'],
    ['// M\nlet c = { z, y }, a = { x, w }', '// M\nlet c = { z, y }, a = { w, x }'],
  ])('%j', (...texts) => expectFix(...texts.map(text => text.replace('M', '@keep-order'))))
})

describe('options', () => {
  const spaced = 'f({\na,\n\nb })'
  table(
    'sort-objects',
    [
      ['spacing is checked', spaced, 'f({\na,\nb })'],
      ['spacing is exempt', `// @keep-order\n${spaced}`, CLEAN],
    ],
    { options: { newlinesInside: 0 } },
  )

  const marked = ['x = [b, a]', 'new Set([b, a])', 'new Map([[b], [a]])', 'f([b, a].includes(x))']
    .map(code => `// @keep-sorted\n${code}\n`)
    .join('')
  const arrays = `${marked}x = [d, c]`
  const sorted = arrays.replace('b, a', 'a, b')
  table('sort-arrays', [
    ['as an option', arrays, sorted, { options: { markedOnly: true } }],
    ['as a setting', arrays, sorted, { settings: { markedOnly: true } }],
    [
      'before another options object',
      arrays,
      sorted.replace('d, c', 'c, d'),
      {
        options: [{ markedOnly: true }, { useConfigurationIf: { allNamesMatchPattern: '^[cd]$' } }],
      },
    ],
  ])
  errorTable('sort-arrays', 'f([b, a])', [
    ['turned off', { markedOnly: false }, ['useConfigurationIf', 'markedOnly: true']],
  ])
})

describe('the comments that keep one of two lists', () => {
  const both = 'f({ z, y }, { b, a })'
  it.each([
    ['a statement', both],
    ['a JSX child', 'f(<p b a>\n  text\n  <K z y />\n</p>)', TSX],
    ['a JSX child under a directive', 'f(<p b a>\n{/* @ts-expect-error */}\n<K z y />\n</p>)', TSX],
    ['a JSX attribute', 'f(<K\n  k={{ z, y }}\n  l={{ b, a }}\n/>)', TSX],
    ['a tag as a value', 'f(<K k=<L z y /> l={<L b a />} />)', TSX],
    ['the first member of a union', 'type T = { z: 1; y: 1; } | { zz: b | a }'],
    ['a member after an operator', 'type T =\n  | K<z | y>\n  | L<b | a>'],
    ['under `@ts-expect-error`', `// @ts-expect-error\n${both}`],
    ['a shebang', `#!/bin/node\n${both}`],
    ['a licence', `/*! Licence */\n${IMPORTS}f({ b, a })`],
    ['a directive', `#!/bin/node\n'use client'\n${IMPORTS}f({ b, a })`],
    ['`return`', 'function f() { return { z, y } }\nf({ b, a })'],
    ['a template', 'f(`\n${{ z, y }}\n${{ b, a }}`)'],
    ['a division', 'f({ b, a }, 1/{ z, y })'],
    ['declarators', 'let k = { z, y }, l = { b, a }'],
    ['an `eslint-enable` in the list', 'let k = { b, a }, /* eslint-enable */ z, y'],
    ['a regular expression', '/^(?:z|y)$/.test({ b, a })'],
    ['decorators before `export`', '@z @y export class K { b() {} a() {} }'],
    ['a class below decorators', '@b @a\nexport class K { z() {} y() {} }'],
    ['CRLF', `f()\r\n${both}\r\n`],
    ['Vue', `<script>${both}</script>`, VUE],
    ['Vue imports', `<script>${IMPORTS}f({ b, a })</script>`, VUE],
    ['Svelte imports', `<script>\n${IMPORTS}f({ b, a })</script>`, SVELTE],
    ['Svelte markup', '<K k={{ z, y }} />\n{{ b, a }}', SVELTE],
    ['a Svelte block', '{#each k as { z, y }}{@const { b, a } = k}{/each}', SVELTE],
    ['Astro imports', `---\n${IMPORTS}---\n<p b a />`, ASTRO],
    ['Astro tags', '<p b a>\n<K z y />\n</p>', ASTRO],
    ['Astro attributes', '<K k={{ z, y }} l={{ b, a }} />', ASTRO],
  ])('%s', (...[, code, more]) => {
    const setup = { rules: ALL_RULES, ...more }
    const results = keptVersionsOf(code, setup).map(version => {
      const { left, output } = fix(version, setup)
      expect(left, version).toEqual([])
      // What is for the next line, or for the top of the file, is still there.
      expect(version).not.toMatch(/@ts-expect-error.*\n.*why(?: \*\/\})?\n|why[^]*(?:#!|Licence)/)
      if (output === swap(version, 'b', 'a')) return 'first'
      return output === swap(version, 'z', 'y') ? 'second' : output
    })
    expect(results.sort()).toEqual(['first', 'second'])
  })
})

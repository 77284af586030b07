import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

describe('a field that replaces an inherited value', () => {
  const sub = 'class C extends B { a = this.z; z = 2; }'
  const pulled = 'class C extends B { z = 2; a = this.z; }'
  table('sort-classes', [
    ...[
      'class B { z = 1 }',
      "class B { 'z'() {} }",
      'class B { constructor() { this.z = 1 } }',
      'class B { constructor(o) { Object.assign(this, o) } }',
      'class B { constructor(k) { this[k] = 1 } }',
      'class B { constructor(o) { return o } }',
      'class B { [key] = 1 }',
      '@mixIn class B {}',
      'class B {}\nB.prototype.z = 1',
      'class A { z = 1 }\nclass B extends A {}',
      'class B extends B {}',
      "import B from 'b'",
    ].map(base => [`stays after ${base}`, `${base}\n${sub}`, CLEAN]),
    ...[
      'class B { y() { return this.x } }',
      'class A {}\nconst B = class extends A {}\nnew B()',
    ].map(base => [`moves up after ${base}`, `${base}\n${sub}`, `${base}\n${pulled}`]),
    ['stays if static', 'class C extends B { static a = this.z; static z = 2 }', CLEAN],
    ['stays if every class has it', "class C { static a = this.name; static name = 'c' }", CLEAN],
    [
      'moves up if private',
      'class C extends B { #a = this.#z; #z = 2; }',
      'class C extends B { #z = 2; #a = this.#z; }',
    ],
    [
      'lets the others be sorted',
      'class C extends B { b = this.z; z = 2; a = 1; }',
      'class C extends B { a = 1; b = this.z; z = 2; }',
    ],
  ])
})

describe('a var that replaces its value', () => {
  const written = 'var a = z, z = 1'
  table('sort-variable-declarations', [
    ...[
      'for (;;) { % }',
      'while (x) if (y) { % }',
      'for (const x of y) { % }',
      'function f(z) { % }',
      'var z = 0; %',
      'z = 0; %',
    ].map(code => [`stays in ${code}`, code.replace('%', written), CLEAN]),
    ['stays in a script', written, CLEAN, { parserOptions: { sourceType: 'script' } }],
    ...['%', 'for (%;;);', 'for (;;) f(() => { % })'].map(code => [
      `moves up in ${code}`,
      code.replace('%', written),
      code.replace('%', 'var z = 1, a = z'),
    ]),
  ])
})

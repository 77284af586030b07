import { describe, expect, it } from 'vitest'

import { lint } from '../../support/lint.ts'
import { projectTable } from '../../support/on-disk.ts'
import { keeps, swaps } from '../../support/pairs.ts'
import { projectsIn } from '../../support/project.ts'

/** Code with parts in `«»` is a look-alike, in which the fix swaps them. The rest stays. */
function rows(title, rule, codes, shared) {
  describe(title, () => {
    for (const code of codes) (code.includes('«') ? swaps : keeps)(rule, [[code, code]], shared)
  })
}

const VUE = { filename: 'case.vue' }

rows('merged classes', 'sort-objects', [
  "cn('x', { b, a })",
  "cn('x', [y, [{ b, a }]])",
  "import join from 'clsx/lite'; join({ b, a })",
  "const join = require('classnames'); const states = { b, a }; join(base, states)",
  "import { cn as merge } from '@/lib/utils'; merge(on && { b, a })",
  "cva('', { variants: { b, a } })",
  'const variants = { b, a }; tv({ variants })',
  'cnt({ «b», «a» })',
  "cva('', { variants: { size: { «b», «a» } } })",
  "cva('', { defaultVariants: { «b», «a» } })",
])

rows('decorators', 'sort-decorators', [
  "import { Auth } from './auth'; @UseGuards(A) @Auth() class C {}",
  "import * as own from '@/auth'; @UsePipes(A) @own.Auth class C {}",
  "const { UseGuards: Z } = require('@nestjs/common'); const Auth = make(); @Z(A) @Auth() class C {}",
  '@UsePipes(A) @UseFilters(B) class C {}',
  "import { ApiTags } from '@nestjs/swagger'; «@UseGuards(A)» «@ApiTags()» class C {}",
  '«@UseGuards(A)» «@Controller()» class C {}',
  "import { A, B } from './own'; «@B()» «@A()» class C {}",
  "import { customElement as tag } from 'lit/decorators.js'; @tag('a-b') @focus() class C {}",
  "«@element('a-b')» «@autoFocus()» class C {}",
])

rows('HEAD', 'sort-classes', [
  "class C { @Head(':id') b() {} @Get('new') a() {} }",
  "class C { «@Head('x') b() {}» «@Get('y') a() {}» }",
  "class C { «@Head('x') b() {}» «@Post('x') a() {}» }",
])

rows('watchers and props', 'sort-objects', [
  'x = { watch: { b: { immediate: true }, a: [f, { immediate }] } }',
  'const now = { immediate: true }; const watch = { b: now, a: { ...now } }; x = { watch }',
  'x = { watch: { «b: { immediate: true }», «a: { immediate: false }» } }',
  'x = { watch: { «b: { deep: true }», «a() {}» } }',
  'x = { props: { b: Number, a: { default() { return this.b } } } }',
  'const twice = ({ b }) => b * 2; defineProps({ b: Number, a: { default: twice } })',
  'defineProps({ «b: Number», «a: { default: () => [] }» })',
  'defineProps({ «b: Number», «a: { default: x => x, type: Function }» })',
])

rows(
  'withDefaults',
  'sort-object-types',
  [
    'withDefaults(defineProps<{ b?: 1; a?: 1 }>(), { a: props => props.b })',
    'withDefaults(defineProps<{ «b?: 1»; «a?: 1»; }>(), { ...rest, a: () => 1 })',
    'withDefaults(defineProps<{ «b?: 1»; «a?: 1»; }>(), defaults)',
    'defineProps<{ «b?: 1»; «a?: 1»; }>()',
  ],
  VUE,
)

rows('types of props', 'sort-union-types', [
  'defineProps<{ a: string | boolean }>()',
  'defineModel<string | false>()',
  'type Hint = Size | boolean; interface Base { a: Hint } interface Props extends Base {} defineProps<Props>()',
  'defineProps<{ a: «string» | «number» }>()',
  'defineProps<{ a: «number» | «boolean» }>()',
  'defineProps<{ a: («string» | «boolean»)[] }>()',
  'type Hint = «string» | «boolean»; ref<Hint>()',
  'export type Hint = «string» | «boolean»',
])

describe('types of props in another file', () => {
  const makeProject = projectsIn('props')
  const types = 'type Hint = string | boolean\nexport type { Hint }\n'
  const use = "import type { Hint } from './index'\ndefineProps<{ hint: Hint }>()\n"

  it.each([
    ['a.vue', `<script setup lang="ts">\n${use}</script>\n`, 0],
    ['a.ts', use, 1],
  ])('are imported by %s', (name, text, reports) => {
    const files = { 'index.ts': "export * from './types'\n", [name]: text, 'types.ts': types }
    const cwd = makeProject(files, [])
    const setup = { cwd, filename: `${cwd}/types.ts`, rules: { 'sort-union-types': [] } }
    expect(lint(types, setup)).toHaveLength(reports)
  })
})

rows('the compiler of Angular', 'sort-imports', [
  "import { b } from '@angular/platform-browser-dynamic'\nimport { a } from '@angular/common'",
  "«import { b } from '@angular/platform-browser'»\n«import { a } from '@angular/common'»",
  "«import { b } from '@angular/platform-browser-dynamic'»\n«import { a } from '@aa/other'»",
])

rows('fixtures', 'sort-objects', [
  "test('x', async ({ wipe, account }) => {})",
  "import { test as check } from '@playwright/test'; check.beforeEach(({ wipe, page }) => {})",
  "const { test: check } = require('./fixtures'); check('x', ({ wipe, account }) => {})",
  "const adminTest = base.extend({}); adminTest.only('x', ({ wipe, account }) => {})",
  "async function body({ wipe, account }) {} test('x', body)",
  'base.extend({ user: async ({ wipe, account }, use) => {} })',
  'const own = { user: [async ({ wipe, account }, use) => {}, options] }; base.extend(own)',
  "test('x', async ({ «request», «page» }) => {})",
  "test('x', async (_, { «b», «a» }) => {})",
  "test.each(rows)('x', ({ «b», «a» }) => {})",
  "import { test } from 'vitest'; test('x', ({ «task», «expect» }) => {})",
  'run({ user: ({ «b», «a» }, use) => {} })',
  'run(({ «b», «a» }, use) => {})',
])

rows(
  'the default export of a component',
  'sort-objects',
  ['export default { name, data }', 'export default { name, data, «store», «router» }'],
  VUE,
)

rows('other lint rules', 'sort-objects', [
  "import { defineComponent as define } from 'vue'; define<Props>({ name, data })",
  "const options = { name, data }; app.component('a', options)",
  "const View = require('vue'); new View({ name, data })",
  '// @vue/component\nconst options = { name, data }',
  'export default { «name», «data» }',
  'defineNuxtConfig({ $env: { test: { modules, css } }, $production: { modules, css }, b, a })',
  'defineNuxtConfig({ app: { «b», «a» } })',
  "import { useMutation as use } from '@tanstack/vue-query'; use<A>({ onMutate, onError })",
  'useMutation({ «retry», «gcTime» })',
  'infiniteQueryOptions({ queryFn, getNextPageParam })',
  'useQuery({ «queryFn», «getNextPageParam» })',
  "createFileRoute('/')({ validateSearch, loader })",
  'createRootRouteWithContext<C>()({ loader, head })',
  'createRoute({ «loader», «component» })',
])

rows(
  'a plain config of Nuxt',
  'sort-objects',
  ['export default { modules, css }', 'const other = { «modules», «css» }'],
  { filename: 'nuxt.config.ts' },
)

describe('in another file', () => {
  projectTable(
    [
      [
        'variants',
        {
          'button.ts': "import { variants } from './variants'\ncva('', { variants })\n",
          'variants.ts': 'export const variants = { size: { «b: 1», «a: 2» }, look: {} }\n',
        },
      ],
      [
        'a decorator behind an alias',
        {
          'auth.ts': 'export const Auth = make()\n',
          'main.ts':
            "import { Auth } from '@app/auth'\nimport { Api } from 'docs'\n@UseGuards(A) @Auth() class C {}\n«@UseGuards(A)» «@Api()» class D {}\n",
          'tsconfig.json': '{ "compilerOptions": { "paths": { "@app/*": ["./*"] } } }',
        },
      ],
    ],
    { rules: { 'sort-decorators': [], 'sort-objects': [] } },
  )
})

import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import {
  fileWithObject,
  fixWithOxlint,
  outcomeOf,
  outcomeUnderEslint,
  UNSORTED,
} from '../../support/components.ts'
import { projectsIn } from '../../support/project.ts'

const projectWith = projectsIn('templates')

const DECLARE = `const steps = ${UNSORTED}`
const IMPORT = `import { steps } from './data'`
const DATA = { 'data.ts': `export ${DECLARE}` }

const vue = (script, template, attributes = 'setup lang="ts"') =>
  `<template>${template}</template>\n<script ${attributes}>\n${script}\n</script>\n`
const options = (script, template) => vue(script, template, '')
const svelte = (script, template) => `<script lang="ts">\n${script}\n</script>\n${template}\n`
const astro = (script, template) => `---\n${script}\n---\n${template}\n`
const FORMATS = { astro, svelte, vue }

// In a template, `X` is once something that shows the order of `steps`, and once a lookup.
const SHOWS = 'Object.keys(steps).join()'
const LOOKS_UP = 'steps.dry'

const EXPRESSIONS = {
  astro: [
    '{X}',
    '<!DOCTYPE html><html><p>a<p>{X}</html>',
    '<a href={X} b=c d="{e" f />',
    '<a href=`/${X}` />',
    '<a {...{ b: X }} {/* c */} />',
    '<p set:html={X} />',
    '<p class:list={[X]} />',
    `{ok && <p>It's <br> {X}</p> <!-- } --> <i/>}`,
    '{[1].map(n => { return <><b title={<i>{X}</i>} /></> })}',
    '{1 < 2 ? /[}]/.test(`}${X}`) : 4 / 2 /* } */}',
    '<pre is:raw>{<pre></pre></pre>{X}',
    '<style define:vars={{ a: X }}>a { b: c }</style>',
    '<script type="application/ld+json">{"a": <}</script>{X}',
  ],
  svelte: [
    '{X}',
    '{@html X}',
    '{#if X}a{/if}',
    '{#if a}b{:else if X}c{:else}d{/if}',
    '{#each [1] as n}a{:else}{X}{/each}',
    '{#each [1] as const as n, i (X)}a{/each}',
    '{#each { length: 2 }, i}{X}{/each}',
    '{#key X}a{/key}',
    '{#await X}a{/await}',
    '{#await a}b{:then}c{:catch { message }}{X}{/await}',
    '{#if a}{@const b = X}{b}{/if}',
    '{#snippet row(a: string)}{X}{/snippet}',
    '{@render row(X)}',
    '<a href="/{a}/{X}" b=c></a>',
    `<a href='{X}' {a}{b}></a>`,
    '<a on:click|once={() => X}></a>',
    '<a class:on={X} class:off style:top></a>',
    '<a style:top={X} use:tip transition:fade={{ delay: 1 }}></a>',
    '<a use:tip={X}></a>',
    '<a {@attach tip(X)}></a>',
    '<input bind:value={() => X, set} bind:checked>',
    '<Tip --top={X} />',
    '<svelte:element this={X} />',
    '<ul><li>a<li>{X}</ul>',
    `{a! / 2 + '}' + /}/.source + \`\${X}}\`}`,
    '<svelte:head><script>{</script></svelte:head>{X}<style>a { top: 0 }</style>',
  ],
  vue: [
    '{{ X }}',
    '{ a } 1 < 2 <!-- {{ --> {{ X // b\n }}',
    '<p v-if="X" />',
    '<p v-if="a" /><p v-else-if="a &amp;&amp; X" /><p v-else />',
    '<p :title="X" />',
    '<p v-bind:title.prop=X id=a></p>',
    '<p :[name]="X" />',
    '<p v-bind="{ a: X }" />',
    '<p @click="a = 1; show(X)" />',
    '<p @[name]="function () { show(X) }" />',
    '<p v-tip:top="X" />',
    '<p v-html="X" />',
    '<input v-model="a[X]"></input>',
    '<Tip #default="{ a = X }" />',
    '<slot :a="X" />',
    '<svg:a :xlink:href="X" />',
    '<p v-pre>{{ <p></p></p>{{ X }}',
  ],
}

/** Templates by what becomes of `steps`, and what else their script has. */
const USES = {
  astro: {
    kept: [['<ul>{Object.values(steps).map(step => <li>{step}</li>)}</ul>']],
    sorted: [
      ['{[{}].map(steps => Object.keys(steps).join())}'],
      ['<p style={steps} />', 'if (a) return b'],
    ],
  },
  svelte: {
    kept: [
      ['{#each Object.entries(steps) as [id, step]}{id}{/each}'],
      ['{#each [{ steps }] as { steps: each }}{Object.keys(each)}{/each}'],
      ['{#await steps then all}{Object.keys(all)}{/await}'],
      ['{#await steps}a{:then all}{Object.keys(all)}{/await}'],
      ['{#if a}{@const all = steps}{Object.keys(all)}{/if}'],
      ['{#snippet list(all)}{Object.keys(all)}{/snippet}{@render list(steps)}'],
      ['<p use:list={steps}></p>', 'const list = (node, all) => node.append(...Object.keys(all))'],
      ['{Object.keys($store)}', 'const store = writable(steps)'],
      ['{Object.keys(all)}', '$: all = steps'],
      ['{Object.keys(state)}', 'let state = $state(steps)'],
      ['<Tip let:steps>a</Tip>{Object.keys(steps)}'],
    ],
    sorted: [
      ['{#each Object.keys(steps).sort() as id}{steps[id]}{/each}'],
      ['{#each [] as steps}{Object.keys(steps)}{/each}'],
      ['{#await a catch steps}{Object.keys(steps)}{/await}'],
      ['<Tip let:a={steps}>{Object.keys(steps)}</Tip>'],
      ['<Tip><p slot="a" let:steps title={Object.keys(steps)}></p></Tip>'],
      ['{#if steps}steps{/if}'],
    ],
  },
  vue: {
    kept: [
      ['<p v-for="(step, id) in steps" />'],
      ['<p v-for="{ all } of [{ all: steps }]"><b v-for="step in all" /></p>'],
      ['<p v-for="group in { steps }"><b v-for="step in group" /></p>'],
      ['<p v-for="step in all" />', 'const all = ref(<object>steps)'],
      ['<p v-for="step in all" />', 'const all = { value: steps }'],
      [
        '<p @click="all = steps" />',
        'const all = ref()\nwatch(() => Object.keys(all.value).join())',
      ],
      ['<Tip v-slot="{ steps }" :a="Object.keys(steps)" />'],
    ],
    sorted: [
      ['<p v-for="id in Object.keys(steps).sort()">{{ steps[id] }}</p>'],
      ['<p v-if="steps" :class="steps" :style="steps">steps</p>'],
    ],
  },
}

const LISTS = {
  astro: astro('const { allSteps } = Astro.props', '{Object.keys(allSteps)}'),
  svelte: svelte('let { allSteps } = $props()', '{Object.keys(allSteps)}'),
  vue: vue(`defineProps(['allSteps'])`, '<p v-for="step in allSteps" />'),
}
const LOOP = '<p v-for="step in allSteps" />'
const KEYS = '{Object.keys(allSteps)}'

/** Ways to pass `steps` to `StepList` as `allSteps`. */
const TAGS = {
  astro: [
    ['<StepList allSteps={steps} />'],
    ['<StepList {allSteps} />', 'const allSteps = steps'],
    ['<StepList {...{ allSteps: steps }} />'],
  ],
  svelte: [
    ['<StepList allSteps={steps} />'],
    ['<StepList allSteps="{steps}" />'],
    ['<StepList {allSteps} />', 'const allSteps = steps'],
    ['<StepList bind:allSteps />', 'let allSteps = steps'],
    ['<StepList {...{ allSteps: steps }} />'],
    ['<svelte:component this={StepList} allSteps={steps} />'],
  ],
  vue: [
    ['<step-list :all-steps="steps" />'],
    ['<StepList :allSteps />', 'const allSteps = steps'],
    ['<StepList :is="a" :all-steps="steps" />'],
    ['<StepList v-model:all-steps="steps" />'],
    ['<StepList v-bind="{ allSteps: steps }" />'],
    ['<component :is="a ? StepList : b" :all-steps="steps" />'],
    ['<tr is="vue:step-list" :all-steps="steps" />'],
    ['<list :all-steps="steps" />', `import list from './StepList.vue'`],
    ['<my-list :all-steps="steps" />', `defineOptions({ components: { 'my-list': StepList } })`],
    [
      '<Late :all-steps="steps" />',
      `defineOptions({ components: { Late: () => import('./StepList.vue') } })`,
    ],
  ],
}

/** Ways for `StepList` to list the prop `allSteps`. */
const RECEIVERS = {
  astro: [
    astro('const { props } = Astro', '{Object.keys(props[name])}'),
    astro('', '<Astro.self b={Astro.props.allSteps} />{Object.keys(Astro.props.b)}'),
  ],
  svelte: [
    svelte('export let allSteps', KEYS),
    svelte('let all\nexport { all as allSteps }', '{Object.keys(all)}'),
    '{Object.keys($$props[name])}',
    svelte('export let allSteps, b', '<svelte:self b={allSteps} />{Object.keys(b)}'),
    svelte(
      `import Inner from './Inner.svelte'\nlet { a, ...rest } = $props()`,
      '<Inner {...rest} />',
    ),
  ],
  vue: [
    options(`export default { props: ['allSteps'] }`, LOOP),
    options(`const allSteps = 1\nexport default { props: ['allSteps'] }`, LOOP),
    options('export default { setup: props => ({ ids: Object.keys(props[name]) }) }', ''),
    options('export default { setup: (_, { attrs }) => Object.keys(attrs[name]).join() }', ''),
    vue('const props = withDefaults(defineProps(), {})', '<p v-for="step in props[name]" />'),
    vue(`const all = defineModel('allSteps')\nconsole.log(Object.keys(all.value))`, ''),
    vue(
      `defineProps(['allSteps', 'b'])`,
      '<p><StepList :b="allSteps" /><b v-for="step in b" /></p>',
    ),
    vue(`import Inner from './Inner.vue'`, '<Inner />'),
    vue(`import Inner from './Inner.vue'`, '<p><Inner v-bind="$attrs" /></p>'),
  ],
}

const BROKEN = [
  ['A.astro', astro(IMPORT, '{a')],
  ['A.astro', astro(IMPORT, '{a && <1}')],
  ['A.astro', astro(IMPORT, '{a && <p>')],
  ['A.astro', `---\n${IMPORT}`],
  ['A.svelte', svelte(IMPORT, '{#if a}')],
  ['A.svelte', svelte(IMPORT, '{#loop a}{/loop}')],
  ['A.svelte', svelte(IMPORT, '{:else}')],
  ['A.svelte', svelte(IMPORT, '{#if a}{/if b}')],
  ['A.svelte', svelte(IMPORT, '{a)}')],
  ['A.svelte', svelte(IMPORT, '{`a}')],
  ['A.svelte', svelte(IMPORT, '<a b="c></a>')],
  ['A.svelte', svelte(IMPORT, '<template lang="pug">p</template>')],
  ['A.svelte', svelte(IMPORT, '<script src="./a.js"></script>')],
  ['A.vue', vue(IMPORT, '<div>')],
  ['A.vue', vue(IMPORT, '<!-- a')],
  ['A.vue', vue(IMPORT, '{{ a')],
  ['A.vue', vue(IMPORT, '{{ a b }}')],
  ['A.vue', vue(IMPORT, '<p v-for="a" />')],
  ['A.vue', vue(IMPORT, '<p v-bind />')],
  ['A.vue', vue(IMPORT, '<p <b>')],
  ['A.vue', vue(IMPORT, '', 'lang="coffee"')],
  ['A.vue', `<script>${IMPORT}`],
  ['A.vue', `<template src="./a.html" /><script>${IMPORT}</script>`],
  ['A.vue', `<template lang="pug">p</template><script>${IMPORT}</script>`],
]

const cases = []
function add(outcome, files) {
  cases.push({ files, outcome, title: JSON.stringify(Object.values(files).slice(0, 2)) })
}

for (const [format, write] of Object.entries(FORMATS)) {
  const [page, list] = [`Page.${format}`, `StepList.${format}`]
  const addOwnAndImported = (outcome, template, script = '') => {
    add(outcome, { [page]: write(`${IMPORT}\n${script}`, template), ...DATA })
    add(outcome, { [page]: write(`${DECLARE}\n${script}`, template) })
  }
  const passing = (tag, script = '') =>
    write(`import StepList from './${list}'\n${DECLARE}\n${script}`, tag)

  for (const template of EXPRESSIONS[format]) {
    add('kept', { [page]: write(IMPORT, template.replace('X', SHOWS)), ...DATA })
    add('sorted', { [page]: write(IMPORT, template.replace('X', LOOKS_UP)), ...DATA })
  }
  for (const [outcome, uses] of Object.entries(USES[format]))
    for (const use of uses) addOwnAndImported(outcome, ...use)
  for (const tag of TAGS[format]) {
    add('kept', { [page]: passing(...tag), [list]: LISTS[format] })
    add('sorted', {
      [page]: passing(...tag),
      [list]: LISTS[format].replaceAll('allSteps', 'other'),
    })
  }
  for (const receiver of RECEIVERS[format])
    add('kept', {
      [page]: passing(...TAGS[format][0]),
      [list]: receiver,
      [`Inner.${format}`]: LISTS[format],
    })
}

for (const [file, text] of BROKEN) add('kept', { [file]: text, ...DATA })

const PASSES = vue(
  `import StepList from './StepList.vue'\n${DECLARE}`,
  '<StepList :all-steps="steps" />',
)
for (const [outcome, files] of [
  // A name that the template or the script declares is no prop and no member.
  ['sorted', { 'A.vue': PASSES, 'StepList.vue': vue('const allSteps = []', LOOP) }],
  [
    'sorted',
    { 'A.vue': PASSES, 'StepList.vue': options('', `<p v-for="allSteps in a">${LOOP}</p>`) },
  ],
  [
    'sorted',
    { 'A.vue': vue(IMPORT, '<Tip #a="{ steps }"><p v-for="b in steps" /></Tip>'), ...DATA },
  ],
  [
    'sorted',
    { 'A.vue': options(IMPORT, '<p slot-scope="steps" :a="Object.keys(steps)" />'), ...DATA },
  ],
  [
    'sorted',
    {
      'A.vue': PASSES,
      'Inner.vue': LISTS.vue,
      'StepList.vue': vue(
        `import Inner from './Inner.vue'\ndefineOptions({ inheritAttrs: false })`,
        '<Inner />',
      ),
    },
  ],
  [
    'kept',
    {
      'A.vue': PASSES.replace(':all-steps', 'v-model'),
      'StepList.vue': vue('const allSteps = defineModel()', LOOP),
    },
  ],
  [
    'kept',
    { 'A.vue': options(`export default { data: () => ({ allSteps: ${UNSORTED} }) }`, LOOP) },
  ],
  ['kept', { 'A.vue': `<script>\n${DECLARE}\n</script>\n${vue('const allSteps = steps', LOOP)}` }],
  ['kept', { 'A.vue': `${vue(IMPORT, '')}<style>a { top: v-bind('${SHOWS}') }</style>`, ...DATA }],
  [
    'sorted',
    {
      'A.vue': `${vue(DECLARE, '')}<docs>{{ <p></docs><style>a { top: v-bind(steps.dry) }</style>`,
    },
  ],
  ['kept', { 'A.astro': `<script>\n${IMPORT}\nalert(${SHOWS})\n</script>`, ...DATA }],
  ['kept', { 'A.svelte': `<script module>\n${DECLARE}\n</script>\n{${SHOWS}}` }],
  ...Object.entries({ kept: '<p v-for="step in steps" />', sorted: '{{ steps.dry }}' }).map(
    ([each, template]) => [
      each,
      { 'A.vue': `\uFEFF${vue(`// é😀\n${DECLARE}`, `😀\n${template}`).replaceAll('\n', '\r\n')}` },
    ],
  ),
])
  add(outcome, files)

describe('under ESLint', () => {
  it.each(cases)('$outcome: $title', ({ files, outcome }) => {
    expect(outcomeUnderEslint(projectWith(files, []), fileWithObject(files))).toBe(outcome)
  })

  it.each([
    [
      'kept',
      'A.svelte',
      svelte(`import StepList from './StepList.svelte'`, `<StepList allSteps={${UNSORTED}} />`),
    ],
    ['sorted', 'A.svelte', `<p class={${UNSORTED}}></p>`],
    [
      'kept',
      'A.astro',
      astro(`import StepList from './StepList.astro'`, `<StepList allSteps={${UNSORTED}} />`),
    ],
    ['sorted', 'A.astro', `<p class:list={${UNSORTED}} />`],
  ])('%s: an object in the template of an unsaved %s', (outcome, file, text) => {
    const lists = Object.entries(LISTS).map(([format, list]) => [`StepList.${format}`, list])
    const cwd = projectWith({ ...Object.fromEntries(lists), [file]: '' }, [])
    expect(outcomeUnderEslint(cwd, file, text)).toBe(outcome)
  })
})

it('gives the same under oxlint', () => {
  const inFolders = cases.flatMap(({ files }, index) =>
    Object.entries(files).map(([file, text]) => [`${index}/${file}`, text]),
  )
  const cwd = projectWith(Object.fromEntries(inFolders), [])
  fixWithOxlint(cwd)
  const wrong = cases.filter(({ files, outcome }, index) => {
    const text = fs.readFileSync(path.join(cwd, String(index), fileWithObject(files)), 'utf8')
    return outcomeOf(text) !== outcome
  })
  expect(wrong).toEqual([])
})

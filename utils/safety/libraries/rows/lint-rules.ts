// Keys that the recommended lint config of a framework orders. Two fixes would undo each other.

import type { Row } from '../row.ts'

import { among } from '../keepers.ts'
import { isDefaultExport, standsForComponent } from '../vue-shapes.ts'
import { ALL_KEYS } from './common.ts'

/** The keys, given with spaces between them, are left in the order that the rule gives them. */
function orderedBy(rule: string, keys: string): Pick<Row, 'in' | 'keep' | 'stays' | 'why'> {
  const names = keys.split(/\s+/)
  const ordered = new Set(names)
  return {
    in: ['object'],
    keep: among(({ key }) => ordered.has(key)),
    stays: `${names.map(name => `\`${name}\``).join(', ')}, among themselves`,
    why: `the lint rule ${rule} has an order for it`,
  }
}

const VUE = {
  ...orderedBy(
    'vue/order-in-components',
    `el name key parent functional delimiters comments components directives filters extends mixins
    provide inject beforeRouteEnter beforeRouteUpdate beforeRouteLeave layout middleware validate
    scrollToTop transition loading inheritAttrs model props propsData emits slots expose setup
    asyncData data fetch head computed watch watchQuery beforeCreate created beforeMount mounted
    beforeUpdate updated activated deactivated beforeUnmount unmounted beforeDestroy destroyed
    renderTracked renderTriggered errorCaptured methods template render renderError`,
  ),
  library: 'Vue',
  stays: 'The options that the rule knows, among themselves',
} satisfies Partial<Row>

const NUXT = {
  ...ALL_KEYS,
  library: 'Nuxt',
  why: 'the lint rule nuxt/nuxt-config-keys-order has an order for it',
} satisfies Partial<Row>

export const LINT_RULES: Row[] = [
  {
    ...VUE,
    place: 'The default export of a `.vue` or `.jsx` file, and an object below `// @vue/component`',
    when: standsForComponent,
  },
  {
    ...VUE,
    argument: 'any',
    call: /(?:^|\.)(?:component|createApp|define(?:Nuxt)?Component|mixin|[Vv]ue(?:\.extend)?)$/,
    place:
      'An argument of `defineComponent`, `defineNuxtComponent`, `createApp`, `component`, `mixin`, `Vue.extend` or `new Vue`',
  },
  {
    ...NUXT,
    call: /(?:^|\.)defineNuxtConfig$/,
    path: /^(?:\$env\/[^/]*|\$\w+)?$/,
    place: 'The argument of `defineNuxtConfig`, and its environments, such as `$production`',
  },
  {
    ...NUXT,
    file: /(?:^|[/\\])nuxt\.config\.\w+$/,
    place: 'The default export of `nuxt.config.*`',
    when: isDefaultExport,
  },
  {
    ...orderedBy('@tanstack/query/mutation-property-order', 'onMutate onError onSettled'),
    call: /(?:^|\.)(?:mutationOptions|useMutation)$/,
    library: 'TanStack Query',
    place: 'The argument of `useMutation` or `mutationOptions`',
  },
  {
    ...orderedBy(
      '@tanstack/query/infinite-query-property-order',
      'queryFn getPreviousPageParam getNextPageParam',
    ),
    call: /(?:^|\.)(?:infiniteQueryOptions|use(?:Suspense)?InfiniteQuery)$/,
    library: 'TanStack Query',
    place:
      'The argument of `useInfiniteQuery`, `useSuspenseInfiniteQuery` or `infiniteQueryOptions`',
  },
  {
    ...orderedBy(
      '@tanstack/router/create-route-property-order',
      `params validateSearch search loaderDeps ssr context beforeLoad loader onEnter onStay onLeave
      head scripts headers remountDeps`,
    ),
    call: /(?:^|\.)create(?:(?:Root)?Route|(?:FileRoute|RootRouteWithContext)\(\))$/,
    library: 'TanStack Router',
    place:
      'The options of `createRoute`, `createFileRoute`, `createRootRoute` or `createRootRouteWithContext`',
  },
]

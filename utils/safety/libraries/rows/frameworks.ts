// Frameworks for servers and for pages.

import type { Row } from '../row.ts'

import {
  addsEnhancer,
  areFixtures,
  isDecoratorOfProject,
  loadsAngularCompiler,
  loadsAngularPackage,
} from '../framework-shapes.ts'
import { ahead, allExceptAmong, among, barriers, between } from '../keepers.ts'
import { overlappingRoutes } from '../routes.ts'
import { areFormatHandlers } from '../shapes.ts'
import {
  hasDefaultThatReadsProps,
  isGivenDefaultThatReadsProps,
  isImmediateWatcher,
  isInTypeOfProps,
  VUE_FILE,
} from '../vue-shapes.ts'
import { ALL_KEYS, FIRST_WINS } from './common.ts'

const BOOLEAN_TYPE = /^(?:boolean|false|true)$/

const PLAYWRIGHT_FIXTURE =
  /^(?:acceptDownloads|baseURL|browser(?:Name)?|bypassCSP|channel|colorScheme|context(?:Options)?|deviceScaleFactor|extraHTTPHeaders|geolocation|hasTouch|headless|httpCredentials|ignoreHTTPSErrors|isMobile|javaScriptEnabled|launchOptions|locale|mount|offline|page|permissions|playwright|proxy|request|storageState|timezoneId|userAgent|viewport)$/

const PROP_DEFAULT = {
  library: 'Vue',
  stays: 'Nothing crosses a prop whose default reads the props',
  why: 'the defaults are filled in in this order',
} satisfies Partial<Row>

export const FRAMEWORKS: Row[] = [
  {
    ...ALL_KEYS,
    call: /\.format$/,
    library: 'Express',
    place:
      'The only argument of `.format`, with functions under keys such as `json` or `text/html`',
    when: areFormatHandlers,
    why: FIRST_WINS,
  },
  {
    in: ['class'],
    keep: overlappingRoutes,
    library: 'NestJS, Ts.ED',
    place: 'Methods under `@Get`, `@Post` and the other verbs, or `@All`',
    stays: 'Two whose routes can fit one request. A `@Get` fits the requests of a `@Head` too',
    why: 'the first route that fits a request answers it',
  },
  {
    in: ['decorators'],
    keep: among((item, source) => addsEnhancer(item) || isDecoratorOfProject(item, source)),
    library: 'NestJS',
    place: '`@UseGuards`, `@UseInterceptors`, `@UsePipes` or `@UseFilters`',
    stays: "These and the project's own decorators, among themselves",
    when: items => items.some(addsEnhancer),
    why: 'guards, interceptors, pipes and filters run in the order of their decorators',
  },
  {
    ...ALL_KEYS,
    call: /(?:^|\.)create\w*Navigator$/,
    library: 'React Navigation',
    path: /^(?:groups|(?:groups\/[^/]*\/)?screens)$/,
    place: '`screens` and `groups` in the argument of `create…Navigator`',
    why: 'the screens are shown in this order',
  },
  {
    in: ['decorators'],
    keep: barriers(/^mobx-react\.observer$/),
    library: 'MobX',
    place: '`@observer` from `mobx-react`',
    stays: 'Nothing crosses it',
    why: 'it has to get the class as it is written',
  },
  {
    in: ['props'],
    keep: between(/^(?:loading|sizes)$/, /^src(?:[sS]et)?$/),
    library: 'Browsers',
    path: /^img$/,
    place: 'The props of `<img>`',
    stays: '`loading` and `sizes`, relative to `src` and `srcSet`',
    why: 'a browser may start to load as soon as it has the source',
  },
  {
    file: /\.astro(?:$|[/\\])/,
    in: ['props'],
    keep: among(/^class(?::list)?$/),
    library: 'Astro',
    place: '`class` and `class:list`',
    stays: 'That pair',
    why: 'both set the same attribute',
  },
  {
    file: /\.astro(?:$|[/\\])/,
    in: ['props'],
    keep: among(/^set:(?:html|text)$/),
    library: 'Astro',
    place: '`set:text` and `set:html`',
    stays: 'That pair',
    why: 'both set the content',
  },
  {
    in: ['decorators'],
    keep: barriers(/(?:^|\.)customElement$/),
    library: 'Lit',
    place: '`@customElement`',
    stays: 'Nothing crosses it',
    why: 'it registers the class that it gets',
  },
  {
    in: ['object'],
    keep: among(isImmediateWatcher),
    library: 'Vue',
    path: /^watch$/,
    place: '`watch`',
    stays: 'The watchers with `immediate`, among themselves',
    why: 'immediate watchers run in this order',
  },
  {
    ...PROP_DEFAULT,
    in: ['object'],
    keep: barriers(hasDefaultThatReadsProps),
    path: /^props$/,
    place: '`props`',
  },
  {
    ...PROP_DEFAULT,
    call: /(?:^|\.)defineProps$/,
    in: ['object'],
    keep: barriers(hasDefaultThatReadsProps),
    place: 'The argument of `defineProps`',
  },
  {
    ...PROP_DEFAULT,
    file: VUE_FILE,
    in: ['type-members'],
    keep: barriers(isGivenDefaultThatReadsProps),
    place: 'The type of `defineProps`, in the file that calls `withDefaults`',
    when: isInTypeOfProps,
  },
  {
    in: ['union'],
    keep: between(BOOLEAN_TYPE, /^(?:string$|["'`]|[A-Z][\w.]*(?:$|\[["']))/),
    library: 'Vue',
    place:
      'A union in the type of `defineProps` or `defineModel`, or in a type that a `.vue` file imports',
    stays: '`boolean`, relative to `string`, string literals and named types',
    when: (items, source) =>
      items.some(({ key }) => BOOLEAN_TYPE.test(key)) && isInTypeOfProps(items, source),
    why: 'Vue turns an empty string into `true` if `boolean` comes first',
  },
  {
    in: ['imports'],
    keep: ahead(loadsAngularCompiler, loadsAngularPackage),
    library: 'Angular',
    place: 'An import from `@angular/platform-browser-dynamic` or `@angular/compiler`',
    stays: 'Ahead of the later imports of Angular packages',
    why: 'it loads the compiler, which other Angular packages need as they load',
  },
  {
    in: ['pattern'],
    keep: allExceptAmong(PLAYWRIGHT_FIXTURE),
    library: 'Playwright',
    place: 'The first parameter of a test, a hook or a fixture',
    stays:
      "All keys, but Playwright's own, such as `page` and `request`, need no order between them",
    when: areFixtures,
    why: 'the fixtures are set up in this order',
  },
]

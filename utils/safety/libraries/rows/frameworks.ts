// Frameworks for servers and for pages.

import type { Row } from '../row.ts'

import { among, barriers, between } from '../keepers.ts'
import { overlappingRoutes } from '../routes.ts'
import { areFormatHandlers } from '../shapes.ts'
import { ALL_KEYS, FIRST_WINS } from './common.ts'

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
    stays: 'Two whose routes can fit one request',
    why: 'the first route that fits a request answers it',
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
]

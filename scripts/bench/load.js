// Prints the milliseconds that the plugin takes to load.

import { loadMs } from './config.js'

console.log(JSON.stringify(loadMs))

export { Router } from './router.js'
export type { PageMatch, RouteHandler, RouteMatch, RouterOptions } from './router.js'
export type { Query } from './address.js'

export { Router } from './router.js'
export type { RouterOptions } from './router.js'
export type { PageMatch, RouteHandler, RouteMatch } from './routes.js'
export type { Query } from './paths/address.js'

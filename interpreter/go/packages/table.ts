import * as errors from './errors/index.js'
import * as fmt from './fmt/index.js'
import * as io from './io/index.js'

/** A package's default export is its Go. The others implement the functions that have no body. */
export type PackageModule = { readonly default: string | readonly string[] }

/** Every standard package. Nearly all programs need the first three, so go.js holds those. */
export const PACKAGES: Record<string, () => PackageModule | Promise<PackageModule>> = {
  errors: () => errors,
  fmt: () => fmt,
  io: () => io,

  math: () => import('./math/index.js'),
  'math/bits': () => import('./math/bits/index.js'),
  os: () => import('./os/index.js'),
  runtime: () => import('./runtime/index.js'),
  strconv: () => import('./strconv/index.js'),
  strings: () => import('./strings/index.js'),
  unicode: () => import('./unicode/index.js'),
  'unicode/utf8': () => import('./unicode/utf8/index.js'),
}

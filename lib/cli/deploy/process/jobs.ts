// What the command and its child processes tell each other.
import type { ImportMapJson } from '../web/import-map.js'

/** A `<template vugu>`, by the tag that it registers. */
export interface InlineTemplate {
  readonly tag: string
  /** The `file:` URL of its page. */
  readonly name: string
  readonly text: string
}

/** Checks a Go package and all that it imports, and runs none of it. */
export interface CheckJob {
  readonly kind: 'check'
  /** The path of its folder on the site. */
  readonly folder: string
  /** The components that it is loaded for. */
  readonly names: string[]
  /** In place of the folder's files. */
  readonly templates?: readonly InlineTemplate[]
}

/** Renders the apps of one page at one path. URLs are those of the site. */
export interface RenderJob {
  readonly kind: 'render'
  readonly path: string
  /** What the page's relative URLs start from. */
  readonly base: string
  readonly importMaps: readonly ImportMapJson[]
  readonly tags: readonly (InlineTemplate | { readonly tag?: string; readonly url: string })[]
  readonly mounts: readonly string[]
  /** The folder of a Go main package. */
  readonly main?: string
  /** The HTML is written once for each of these bases. */
  readonly bases: readonly string[]
}

export type Job = CheckJob | RenderJob

/** The output of one app, for each of the job's bases. */
export interface Rendering {
  readonly html: string[]
  /** Where a Go main has asked for it. */
  readonly selector?: string
}

export interface Outcome {
  /** As the terminal shows them. */
  readonly faults: string[]
  /** Those of the mounts in their order, and then that of the main package. */
  readonly renderings: Rendering[]
  /** Whether a router has asked for the path. */
  readonly isRouted: boolean
  /** The URLs of the site's components and modules that were loaded. */
  readonly loaded: string[]
  /** The paths of the library's Go packages that were. */
  readonly goPackages: string[]
  /** After a check, the further ones that load when a value crosses between Go and JavaScript. */
  readonly crossingPackages: string[]
}

import { realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'

/**
 * The dot folder in which pnpm and its like keep the packages that they link to. The files at its
 * top, such as a copy of the lock file, belong to no package.
 */
const PACKAGE_STORE = /\/node_modules\/\.(pnpm|store|bun|deno)(?=\/[^/]+\/)/g

/** Dotfiles, `..`, and what the system would read as a separator or as the end of the path. */
export function isPrivate(path: string): boolean {
  if (sep !== '/' && path.includes(sep)) return true
  return /\/\.|\0/.test(path.replace(PACKAGE_STORE, ''))
}

/** The path that a file would have in a URL, before it is encoded. */
export function pathOf(root: string, file: string): string {
  return `/${relative(root, file).replaceAll(sep, '/')}`
}

/** Where a URL's decoded path leads once its links are followed, if that place may be served. */
export async function publicPlace(root: string, path: string): Promise<string | undefined> {
  if (isPrivate(path)) return undefined
  const place = await realpath(join(root, path)).catch(() => undefined)
  const isOnThisDrive = place && !isAbsolute(relative(root, place))
  return isOnThisDrive && !isPrivate(pathOf(root, place)) ? place : undefined
}

/** The file at a URL's decoded path, if it may be served. Pipes and devices are not files. */
export async function publicFile(root: string, path: string): Promise<string | undefined> {
  const place = await publicPlace(root, path)
  if (!place) return undefined
  const stats = await stat(place).catch(() => undefined)
  return stats?.isFile() ? place : undefined
}

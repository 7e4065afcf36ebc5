import { access, constants, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'

/** Dotfiles, `..`, and what Windows reads as a separator. */
export function isPrivate(path: string): boolean {
  return /(^|\/)\.|[\\\0]/.test(path)
}

/** The file at a URL's decoded path, if it may be served. A link is judged by where it leads. */
export async function publicFile(root: string, path: string): Promise<string | undefined> {
  if (isPrivate(path)) return undefined
  try {
    const file = await realpath(join(root, path))
    const inside = relative(root, file)
    if (isAbsolute(inside) || isPrivate(inside.replaceAll(sep, '/'))) return undefined
    await access(file, constants.R_OK)
    return (await stat(file)).isFile() ? file : undefined
  } catch {
    return undefined
  }
}

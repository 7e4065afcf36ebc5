/** Files by paths with `/` in them: those of a disk, of a server, or of a page. */
export interface FileTree {
  /** Gives nothing if there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>
  /** The names of the files and folders in a folder. Gives nothing if it is no folder. */
  list(folder: string): Promise<readonly string[] | undefined>
}

/** Empty for what lies at the top. */
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))

export function resolvePath(folder: string, relative: string): string {
  if (relative.startsWith('/')) return relative
  return relative
    .split('/')
    .filter((part) => part && part !== '.')
    .reduce((path, part) => (part === '..' ? parentOf(path) : `${path}/${part}`), folder)
}

export async function readText(files: FileTree, path: string): Promise<string | undefined> {
  const bytes = await files.read(path)
  return bytes && new TextDecoder().decode(bytes)
}

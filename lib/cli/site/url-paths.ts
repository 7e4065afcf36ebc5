/** The URLs of what the command adds to an app start with this. */
export const OWN_PATH = '/@vugu/'

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/')
}

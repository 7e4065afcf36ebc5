import type { IncomingMessage } from 'node:http'

export const FILE_TYPES =
  /\.(vugu|html?|[cm]?[jt]s|css|json|map|wasm|txt|md|csv|xml|pdf|zip|svg|png|jpe?g|gif|webp|avif|ico|mp[34]|webm|woff2?)$/i

/** Whether a path that names no file is one for the app's router, and not a file that is missing. */
export function isRouterUrl(path: string, { headers }: IncomingMessage): boolean {
  // Browsers say what a request is for. Other clients leave only the path to go by.
  const purpose = headers['sec-fetch-dest']
  if (!purpose) return !/\.[^/]*$/.test(path)
  return /^(document|i?frame)$/.test(String(purpose)) && !FILE_TYPES.test(path)
}

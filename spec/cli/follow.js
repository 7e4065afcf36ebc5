import { once } from 'node:events'
import { get as request } from 'node:http'
import { expect, onTestFinished } from 'vitest'
import { vuguServe } from './vugu.js'

/** Serves a folder, and gathers the URLs that the pages are told of. */
export async function follow(folder, ...wanted) {
  const server = await vuguServe(folder)
  for (const path of wanted) await server.get(path)
  const [feed] = await once(request(`${server.url}@vugu/changes`), 'response')
  onTestFinished(() => feed.destroy())
  let text = ''
  feed.on('data', (chunk) => (text += chunk)).on('error', () => {})
  const heard = () => [...text.matchAll(/^data: (.*)\n/gm)].map(([, url]) => JSON.parse(url))
  async function hears(...urls) {
    await expect.poll(heard).toEqual(expect.arrayContaining(urls))
    text = ''
  }
  return { ...server, heard, hears }
}

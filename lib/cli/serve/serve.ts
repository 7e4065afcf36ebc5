import { once } from 'node:events'
import { realpath, stat } from 'node:fs/promises'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { resolve } from 'node:path'
import { CommandError, UsageError, type Command } from '../terminal/command.js'
import { ChangeFeed } from './change-feed.js'
import { Site } from './site.js'

const HOST = '127.0.0.1'

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening')
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`
    throw new CommandError(
      `Port ${port} ${reason}. Pick another with --port, or any with --port 0.`,
    )
  }
  // A connection that cannot be accepted is no reason to drop the others.
  server.on('error', (error) => console.warn(`vugu: A connection was lost. ${error}`))
  return (server.address() as AddressInfo).port
}

export const serve: Command = {
  options: ['port'],

  async run([folder = '.', ...extra], { port = '8844' }) {
    if (extra.length) throw new UsageError('serve takes one folder.')
    if (!/^\d+$/.test(port) || Number(port) > 65535) {
      throw new UsageError(`--port takes a number from 0 to 65535, not "${port}".`)
    }
    const stats = await stat(folder).catch(() => undefined)
    if (!stats?.isDirectory()) throw new CommandError(`${folder} is not a folder.`)

    const root = await realpath(folder)
    const changes = new ChangeFeed(root)
    const site = new Site(root, changes)
    const server = createServer((request, response) => void site.answer(request, response))
    const boundPort = await listen(server, Number(port))
    await changes.ready

    const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
    process.stdout.write(`Serving ${resolve(folder)} at http://${HOST}:${boundPort}/\n`)
    await stopped
    return 0
  },
}

// Runs the built command, as a user does.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { onTestFinished, vi } from 'vitest'
import { folderWith } from './folder.js'

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

export function vugu(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [CLI, ...args],
      { cwd, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr }),
    )
  })
}

/** Serves a folder on a free port until the end of the test. */
export async function vuguServe(cwd, ...args) {
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill())
  const [banner] = await once(child.stdout, 'data')
  const url = /http:\S+/.exec(banner)[0]

  /** Unlike `fetch`, this sends the path and the headers exactly as they are given. */
  async function get(path, headers, method = 'GET') {
    const [response] = await once(request(url, { path, headers, method }).end(), 'response')
    const bytes = await buffer(response)
    return { status: response.statusCode, headers: response.headers, bytes, text: `${bytes}` }
  }
  return { url, get, child }
}

/** Runs a script in each server that the test starts, ahead of the command. */
export function preload(script) {
  const file = join(folderWith({ 'preload.cjs': script }), 'preload.cjs')
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(file)}`)
  onTestFinished(() => vi.unstubAllEnvs())
}

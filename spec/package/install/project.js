// The fixture of the install tests: a user's project, outside the checkout.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify, stripVTControlCharacters } from 'node:util'
import { afterAll, onTestFinished } from 'vitest'

export const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url))

/** `npm run` hands its own settings down, and a user's shell has none of them. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV|NODE_PATH|VITEST)/.test(
        name,
      ),
  ),
)

const toolPath = (name) => join(CHECKOUT, 'node_modules/.bin', name)

/** An empty folder that lasts until the end of the suite. */
export class Project {
  folder = mkdtempSync(join(tmpdir(), 'vugu-js-'))

  constructor() {
    afterAll(() => rmSync(this.folder, { recursive: true, force: true }))
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true })
      writeFileSync(join(this.folder, name), text)
    }
  }

  /** Gives what a command prints, and throws all of it if the command fails. */
  async run(command, ...args) {
    try {
      return (await promisify(execFile)(command, args, { cwd: this.folder, env: USER_ENV })).stdout
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
    }
  }

  /** Runs one of the checkout's development tools here. */
  tool(name, ...args) {
    return this.run(toolPath(name), ...args)
  }

  /** Starts Vite's dev server on a folder, until the end of the test, and gives its address. */
  startVite(root) {
    const args = [root, '--host', '127.0.0.1', '--port', '0']
    const server = spawn(toolPath('vite'), args, { cwd: this.folder, env: USER_ENV })
    const exited = once(server, 'exit')
    onTestFinished(() => {
      server.kill()
      return exited
    })
    return new Promise((resolve, reject) => {
      let printed = ''
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (chunk) => {
          printed += stripVTControlCharacters(String(chunk))
          const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)
          if (address) resolve(address[0])
        })
      }
      exited.then(() => reject(new Error(`Vite has stopped.\n${printed}`)), reject)
    })
  }

  /** Packs the built checkout into this folder, and gives the path of the tarball. */
  async pack() {
    const printed = await this.run('npm', 'pack', CHECKOUT, '--ignore-scripts', '--silent')
    return join(this.folder, printed.trim().split('\n').at(-1))
  }
}

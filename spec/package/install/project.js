// The fixture of the install tests: a user's project, outside the checkout.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'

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
    return this.run(join(CHECKOUT, 'node_modules/.bin', name), ...args)
  }

  /** Packs the built checkout into this folder, and gives the path of the tarball. */
  async pack() {
    const printed = await this.run('npm', 'pack', CHECKOUT, '--ignore-scripts', '--silent')
    return join(this.folder, printed.trim().split('\n').at(-1))
  }
}

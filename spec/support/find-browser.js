import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const BROWSERS = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    debianPackage: 'chromium',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    debianPackage: 'firefox-esr',
  },
}

function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  execFileSync(command, args, { stdio: 'inherit', env })
}

/** The path of a browser's executable. Installs the browser if the machine has none. */
export async function findBrowser(name) {
  const { variable, commands, debianPackage } = BROWSERS[name]
  const found = process.env[variable] || onPath(commands)
  if (found) return found

  console.log(`No ${name} in ${variable} or on PATH: installing it.`)
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update')
    run('apt-get', 'install', '--yes', debianPackage)
    return onPath(commands)
  }
  if (name !== 'chromium') throw new Error(`Install ${name}, or set ${variable} to its path.`)
  run('npx', 'playwright-core', 'install', 'chromium')
  const { chromium } = await import('playwright-core')
  return chromium.executablePath()
}

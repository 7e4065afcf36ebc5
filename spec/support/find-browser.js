import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const BROWSERS = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    debianPackages: ['chromium'],
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    debianPackages: ['firefox-esr'],
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    alsoNeeds: ['Xvfb', 'setpriv'],
    debianPackages: ['webkit2gtk-driver', 'xvfb', 'util-linux', 'fonts-dejavu-core'],
    advice:
      "The WebKit tests need Linux, with WebKitGTK's WebKitWebDriver, Xvfb and setpriv on PATH. " +
      'On Debian: apt-get install webkit2gtk-driver xvfb. WEBKIT_DRIVER_PATH can name the driver.',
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

/** The path of a browser's executable, or of WebKit's driver. Installs the browser if the machine has none. */
export async function findBrowser(name) {
  const { variable, commands, alsoNeeds = [], debianPackages, advice } = BROWSERS[name]
  const find = () => process.env[variable] || onPath(commands)
  if (find() && alsoNeeds.every((command) => onPath([command]))) return find()

  console.log(`No ${name} in ${variable} or on PATH: installing it.`)
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update')
    run('apt-get', 'install', '--yes', ...debianPackages)
    return find()
  }
  if (name !== 'chromium')
    throw new Error(advice ?? `Install ${name}, or set ${variable} to its path.`)
  run('npx', 'playwright-core', 'install', 'chromium')
  const { chromium } = await import('playwright-core')
  return chromium.executablePath()
}

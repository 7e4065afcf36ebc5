import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'

function findRoot() {
  const root = spawnSync('go', ['env', 'GOROOT'], { encoding: 'utf8' }).stdout?.trim()
  return root && existsSync(join(root, 'test/ken')) ? root : undefined
}

/** The folder that holds Go's sources and tests. Installs Debian's Go if the machine has none. */
export function goRoot() {
  const root = findRoot()
  if (root) return root
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    throw new Error('Put Go 1.19 on PATH, with its tests. On Debian: apt-get install golang-go.')
  }
  console.log('No Go on PATH: installing it.')
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  execFileSync('apt-get', ['update'], options)
  execFileSync('apt-get', ['install', '--yes', 'golang-go', 'golang-src'], options)
  return findRoot()
}

/** Runs before the workers start, so that a missing Go is installed only once. */
export function setup() {
  goRoot()
}

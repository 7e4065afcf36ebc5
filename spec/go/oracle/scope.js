// Which of Go's own programs count. The rule reads only what a program imports and names, and
// follows what the add-on promises, not what it has.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const WHOLE =
  `bufio bytes cmp container/heap container/list context embed encoding/base64 encoding/binary
  encoding/hex encoding/json errors flag fmt html io io/fs iter log maps math math/bits math/rand math/rand/v2
  net/url path regexp slices sort strconv strings sync sync/atomic syscall/js time unicode
  unicode/utf16 unicode/utf8`.split(/\s+/)

/** For the packages of which a browser app uses a part: the members outside that part. */
const LEFT_OUT = {
  'crypto/rand': /^(Int|Prime)$/,
  'io/ioutil': /File|Dir/,
  'net/http': /Serve|Handle|Listen/,
  os: /^(?!(Std(in|out|err)|Args|Exit|Getenv|LookupEnv|Setenv|Unsetenv)$)/,
  'path/filepath': /Walk|Glob|Symlinks/,
  reflect: /^(MakeFunc|FuncOf|StructOf|Select.*|NewAt|.*Header)$/,
  runtime: /Mem|Finalizer|Breakpoint|GOROOT/,
}

export const PACKAGES = [...WHOLE, ...Object.keys(LEFT_OUT)]

function isSupported(use) {
  const [path, member] = use.split('.')
  return PACKAGES.includes(path) && !(member && LEFT_OUT[path]?.test(member))
}

/** @param kind `tests` with folders under GOROOT/test, or `examples` with import paths. */
export function programsInScope(kind, names) {
  const tool = fileURLToPath(new URL('./list-programs.go', import.meta.url))
  const all = JSON.parse(execFileSync('go', ['run', tool, kind, ...names], { maxBuffer: 2 ** 28 }))
  return { total: all.length, programs: all.filter(({ uses }) => uses.every(isSupported)) }
}

import * as errors from './errors/index.js'
import * as fmt from './fmt/index.js'
import * as bridge from './internal/bridge/index.js'
import * as streams from './internal/streams.go'
import * as io from './io/index.js'
import * as js from './syscall/js/index.js'
import * as domrender from './vugu/domrender.go'
import * as vugu from './vugu/index.js'
import * as vuguJs from './vugu/js.go'

/** A package's default export is its Go. The others implement the functions that have no body. */
export type PackageModule = { readonly default: string | readonly string[] }

/** Every standard package. Nearly all programs need those of the first group, so go.js holds these. */
export const PACKAGES: Record<string, () => PackageModule | Promise<PackageModule>> = {
  errors: () => errors,
  fmt: () => fmt,
  'internal/streams': () => streams,
  io: () => io,
  'syscall/js': () => js,
  'internal/bridge': () => bridge,
  'github.com/vugu/vugu': () => vugu,
  'github.com/vugu/vugu/domrender': () => domrender,
  'github.com/vugu/vugu/js': () => vuguJs,

  bufio: () => import('./bufio/index.js'),
  bytes: () => import('./bytes/index.js'),
  cmp: () => import('./cmp.go'),
  'container/heap': () => import('./container/heap.go'),
  'container/list': () => import('./container/list.go'),
  context: () => import('./context.go'),
  'crypto/rand': () => import('./crypto/rand/index.js'),
  embed: () => import('./embed.go'),
  encoding: () => import('./encoding.go'),
  'encoding/base64': () => import('./encoding/base64.go'),
  'encoding/binary': () => import('./encoding/binary/index.js'),
  'encoding/hex': () => import('./encoding/hex.go'),
  'encoding/json': () => import('./encoding/json/index.js'),
  flag: () => import('./flag/index.js'),
  'github.com/vugu/vjson': () => import('./vjson.go'),
  'github.com/vugu/vugu/staticrender': () => import('./vugu/staticrender.go'),
  'github.com/vugu/vgrouter': () => import('./vgrouter/index.js'),
  html: () => import('./html/index.js'),
  'internal/random': () => import('./internal/random/index.js'),
  'io/fs': () => import('./io/fs/index.js'),
  'io/ioutil': () => import('./io/ioutil.go'),
  iter: () => import('./iter.go'),
  log: () => import('./log/index.js'),
  maps: () => import('./maps.go'),
  math: () => import('./math/index.js'),
  'math/bits': () => import('./math/bits/index.js'),
  'math/rand': () => import('./math/rand/index.js'),
  'math/rand/v2': () => import('./math/rand/v2/index.js'),
  'net/http': () => import('./net/http/index.js'),
  'net/url': () => import('./net/url/index.js'),
  os: () => import('./os/index.js'),
  path: () => import('./path.go'),
  'path/filepath': () => import('./path/filepath.go'),
  reflect: () => import('./reflect/index.js'),
  regexp: () => import('./regexp/index.js'),
  runtime: () => import('./runtime/index.js'),
  'runtime/debug': () => import('./runtime/debug.go'),
  slices: () => import('./slices/index.js'),
  sort: () => import('./sort/index.js'),
  strconv: () => import('./strconv/index.js'),
  strings: () => import('./strings/index.js'),
  sync: () => import('./sync/index.js'),
  'sync/atomic': () => import('./sync/atomic/index.js'),
  time: () => import('./time/index.js'),
  'time/tzdata': () => import('./time/tzdata.go'),
  unicode: () => import('./unicode/index.js'),
  'unicode/utf16': () => import('./unicode/utf16.go'),
  'unicode/utf8': () => import('./unicode/utf8/index.js'),
}

/** These hold components, so they are loaded as an app's own packages are: texts by file name. */
export const COMPONENT_PACKAGES = {
  'github.com/vugu/vugu/vgform': () => import('./vgform/index.js'),
}

/** The main that Vugu generates imports `flag`. Asking for all that it leads to at once saves round trips. */
export const LEADS_TO: Partial<Record<string, readonly string[]>> = {
  flag: 'encoding io/fs os path sort strconv strings time unicode unicode/utf8'.split(' '),
}

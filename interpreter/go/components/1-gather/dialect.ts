// Which version of Vugu an app was written for.
import type { VuguPackage } from './read-package.js'
import { VUGU } from './component-file.js'

export interface Dialect {
  /** 1 has `data` and `NewData`, 2 has `c` and `*vugu.DOMEvent`, and 3 is all that came later. */
  readonly api: 1 | 2 | 3
  /** Before 0.3.3, `Init` and its like are methods as any other. */
  readonly hasHooks: boolean
  /** Whether `vg-html` leaves its text unescaped. */
  readonly hasRawHtml: boolean
  /** Whether `vg-content` shows an error as the struct that it points to. */
  readonly showsErrorStructs: boolean
  /** Whether the markup was written for Vugu itself, and not for this library. */
  readonly followsVugu: boolean
}

const FIRST_API = /\bvugu\.(NewJSEnv|Props|Component(Inst|Type)|Register(ed)?ComponentTypes?)\b/
const FIRST_API_MARKUP = /\s(vg-[a-z]+|[:@][\w-]+)\s*=\s*["'][^"']*\b(data|comp)\.\w/
const LATER_API = /\bvugu\.(Builder|(New)?BuildEnv)\b|\/domrender"|<\w+:[A-Z]|["'(\s!&]c\.\w/
const EVENT_POINTER = /\*vugu\.DOMEvent\b/
const THIRD_API = /[^*]vugu\.(DOMEvent|HTML|\w+Ctx)\b|\svg-content\s*=|<vg-(comp|slot)\b/
const HOOK_CONTEXT = /\bvugu\.\w+Ctx\b/
const OUR_MARKUP =
  /{{|\svg-(else|model|show|transition|ref)\b|\s@\w+\.\w|<vg-teleport|<style\s+scoped/

/** A release as a number, such as 3.04 for v0.3.4. A commit between releases is `isExact: false`. */
function releaseOf(version = ''): { number: number; isExact: boolean } | undefined {
  const [, major, minor, patch, rest] = /^v(\d+)\.(\d+)\.(\d+)(.*)/.exec(version) ?? []
  if (!major) return undefined
  if (major !== '0') return { number: Infinity, isExact: true }
  if (minor !== '0') return { number: Number(minor) + Number(patch) / 100, isExact: !rest }
  // Before the first release there are only the dates of commits.
  return rest.startsWith('-2019') ? { number: 1, isExact: false } : undefined
}

function apiOf(
  release: ReturnType<typeof releaseOf>,
  code: string,
  markup: string,
): Dialect['api'] {
  const { number = Infinity, isExact = false } = release ?? {}
  if (isExact && number >= 2) return number < 3 ? 2 : 3
  const mayBeFirst = number < 2 || FIRST_API_MARKUP.test(markup)
  if (FIRST_API.test(code) || (mayBeFirst && !LATER_API.test(code))) return 1
  if (EVENT_POINTER.test(code)) return 2
  return number < 3 && !THIRD_API.test(code) ? 2 : 3
}

/** The version in `go.mod` decides. Where that is missing or unclear, what the code uses does. */
export function dialectOf(
  packages: readonly VuguPackage[],
  requirements: ReadonlyMap<string, string>,
  runsMain: boolean,
): Dialect {
  const version = requirements.get(`${VUGU}/v2`) ?? requirements.get(VUGU)
  const release = releaseOf(version)
  const code = packages.flatMap(({ files }) => files.map(({ source }) => source.text)).join('\n')
  const markup = packages
    .flatMap(({ components }) => components)
    .flatMap(({ source, markup }) => markup.map(({ start, end }) => source.text.slice(start, end)))
    .join('\n')
  const api = apiOf(release, code, markup)
  const isFetched = !packages[0].isInline
  return {
    api,
    hasHooks: HOOK_CONTEXT.test(code) || (api === 3 && (release?.number ?? Infinity) > 3.025),
    hasRawHtml: isFetched && api < 3,
    showsErrorStructs: release !== undefined && release.number < 3.045,
    followsVugu:
      isFetched && (version !== undefined || api < 3 || (runsMain && !OUR_MARKUP.test(markup))),
  }
}

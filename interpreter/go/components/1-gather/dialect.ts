// Which version of Vugu an app was written for.
import { VUGU } from './component-file.js'
import { evidenceIn, type Evidence } from './evidence.js'
import type { VuguPackage } from './read-package.js'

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
  /** Whether `vg-if` and `vg-for` do nothing on a top element. It takes a sign that Vugu has built the app. */
  readonly hasFixedTop: boolean
}

const FIRST_API = /\bvugu\.(NewJSEnv|Props|Component(Inst|Type)|Register(ed)?ComponentTypes?)\b/
const LATER_API = /\bvugu\.(Builder|(New)?BuildEnv)\b|\/domrender$/m
const RENDERER = /\/domrender$/m
const EVENT_POINTER = /\*vugu\.DOMEvent\b/
const THIRD_API = /[^*]vugu\.(DOMEvent|HTML|\w+Ctx)\b/
const THIRD_SYNTAX = / (vg-content|<vg-comp|<vg-slot)\b/
const HOOK_CONTEXT = /\bvugu\.\w+Ctx\b/
const OUR_SYNTAX =
  / ({{|vg-(else|model|show|transition|ref)\b|@\w+\.(?!bs\.)|<vg-teleport|<style scoped)/

/** A release as a number, such as 3.04 for v0.3.4. A commit between releases is `isExact: false`. */
function releaseOf(version = ''): { number: number; isExact: boolean } | undefined {
  const [, major, minor, patch, rest] = /^v(\d+)\.(\d+)\.(\d+)(.*)/.exec(version) ?? []
  if (!major) return undefined
  if (major !== '0') return { number: Infinity, isExact: true }
  if (minor !== '0') return { number: Number(minor) + Number(patch) / 100, isExact: !rest }
  // Before the first release there are only the dates of commits.
  return rest.startsWith('-2019') ? { number: 1, isExact: false } : undefined
}

/** `data` may also be a loop's variable in a later app, and `c` in one for 0.1. */
function usesFirstApi({ code, syntax, expressions }: Evidence, isOfThatTime: boolean): boolean {
  if (FIRST_API.test(code)) return true
  if (LATER_API.test(code) || / <\w+:/.test(syntax)) return false
  const [usesData, usesC] = [/(?<![\w.])(data|comp)\./, /(?<![\w.])c\./].map((name) =>
    name.test(expressions),
  )
  if (isOfThatTime) return usesData || !usesC
  return (
    usesData &&
    !THIRD_SYNTAX.test(syntax) &&
    /^\w+Data\s+struct\b/m.test(code) &&
    (!usesC || /\bc\s*:=/.test(expressions))
  )
}

function apiOf(release: ReturnType<typeof releaseOf>, evidence: Evidence): Dialect['api'] {
  const { number = Infinity, isExact = false } = release ?? {}
  const { code, syntax } = evidence
  if (isExact && number >= 2) return number < 3 ? 2 : 3
  if (usesFirstApi(evidence, number < 2)) return 1
  if (EVENT_POINTER.test(code)) return 2
  return number < 3 && !THIRD_API.test(code) && !THIRD_SYNTAX.test(syntax) ? 2 : 3
}

/** The version in `go.mod` decides. Where that is missing or unclear, what the code uses does. */
export function dialectOf(
  packages: readonly VuguPackage[],
  requirements: ReadonlyMap<string, string>,
  runsMain: boolean,
): Dialect {
  const version = requirements.get(`${VUGU}/v2`) ?? requirements.get(VUGU)
  const release = releaseOf(version)
  const evidence = evidenceIn(packages)
  const api = apiOf(release, evidence)
  const isFetched = !packages[0].isInline
  return {
    api,
    hasHooks:
      (api === 3 && (release?.number ?? Infinity) > 3.025) || HOOK_CONTEXT.test(evidence.code),
    hasRawHtml: isFetched && api < 3,
    showsErrorStructs: release !== undefined && release.number < 3.045,
    followsVugu:
      isFetched &&
      (version !== undefined || api < 3 || (runsMain && !OUR_SYNTAX.test(evidence.syntax))),
    hasFixedTop:
      api === 2 || (api === 3 && (version !== undefined || RENDERER.test(evidence.code))),
  }
}

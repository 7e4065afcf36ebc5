/** Mistakes in a component's class that neither throw nor show. They are cheap enough to look for at each load. */
import type { AnyNode, Class } from 'acorn'
import type { Template } from '../../3-run/components/template.js'
import { closest } from '../../errors/suggest.js'
import { warn } from '../../errors/vugu-error.js'
import { tokensOf } from '../1-parse/syntax.js'
import type { JavaScriptProgram } from '../program.js'
import { componentClasses, componentMembers, hasComponentClass } from './class-members.js'

type File = Template<JavaScriptProgram>

const FOR_VUE_HOOK = new Map([
  ['data', 'its entries as fields of the class'],
  ['setup', 'init(ctx)'],
  ['created', 'init(ctx)'],
  ['beforeMount', 'init(ctx)'],
  ['mounted', 'rendered(ctx), where ctx.first is true the first time'],
  ['updated', 'rendered(ctx)'],
  ['beforeUnmount', 'destroy(ctx)'],
  ['unmounted', 'destroy(ctx)'],
])

const nameOf = (member: AnyNode): string | undefined =>
  'key' in member && member.key.type === 'Identifier' ? member.key.name : undefined

function warnOfVueHooks({ source, code }: File, { body }: Class): void {
  for (const member of body.body) {
    const name = nameOf(member)
    const instead = name && FOR_VUE_HOOK.get(name)
    if (!instead || member.type !== 'MethodDefinition' || member.kind !== 'method') continue
    const isCalled = code.membersRead.includes(name) || source.text.includes(`.${name}(`)
    if (!member.static && !isCalled) {
      warn('vue-syntax', code.script.code.at(member.key.start), `${name}()`, instead)
    }
  }
}

function warnOfStaticData({ code, className }: File, { body }: Class): void {
  for (const member of body.body) {
    if (member.type !== 'PropertyDefinition' || !member.static || nameOf(member) !== 'data')
      continue
    const members = componentMembers(code.script, className)
    if (!members || member.value?.type !== 'ArrayExpression') continue
    const known = [...members.fields, ...members.methods, ...code.membersRead, 'AttrMap']
    for (const item of member.value.elements) {
      if (item?.type !== 'Literal' || known.includes(item.value as string)) continue
      const guess = closest(String(item.value), known)
      if (guess)
        warn('unknown-input', code.script.code.at(item.start), item.raw!, className, `'${guess}'`)
    }
  }
}

/** In a file that has no component class, one in a plain script that can have been meant as nothing else. */
function warnOfUnusedClass({ source, className, code }: File): void {
  for (const script of code.plainScripts) {
    if (!script.text.includes('class')) continue
    const tokens = tokensOf(script)
    const words = tokens.map(({ start, end }) => script.text.slice(start, end))
    const mentions = (name: string): number => source.text.split(name).length - 1
    // One that extends another may be a custom element.
    const at = words.findIndex((word, index) => {
      const [name, next] = words.slice(index + 1, index + 3)
      if (word !== 'class' || next !== '{' || words[index - 1] === 'export') return false
      return name === className || mentions(name) === 1
    })
    if (at >= 0) return warn('unused-class', script.at(tokens[at].start), words[at + 1])
  }
}

export function warnOfClassMistakes(file: File): void {
  const { script } = file.code
  for (const node of componentClasses(script, file.className)) {
    warnOfVueHooks(file, node)
    warnOfStaticData(file, node)
  }
  if (!hasComponentClass(script, file.className)) warnOfUnusedClass(file)
}

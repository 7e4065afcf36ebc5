import { existsSync } from 'node:fs'
import type { Identifier } from 'acorn'
import type { Template } from '../../../interpreter/3-run/components/template.js'
import {
  warnOfUnknown,
  type Outline,
} from '../../../interpreter/3-run/components/unknown-inputs.js'
import type { Script } from '../../../interpreter/javascript/2-translate/script.js'
import {
  componentMembers,
  hasComponentClass,
} from '../../../interpreter/javascript/check/class-members.js'
import { fileNamesFor } from '../../../interpreter/javascript/component-names.js'
import type { JavaScriptProgram } from '../../../interpreter/javascript/program.js'
import { compileOnly } from './compile-only.js'

type File = Template<JavaScriptProgram>

/** The specifier that a name is imported from, and the export unless it is the whole module. */
function importOf(local: string, { program }: Script): [string, string?] | undefined {
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration') continue
    const item = node.specifiers.find((item) => item.local.name === local)
    if (!item) continue
    const specifier = String(node.source.value)
    if (item.type === 'ImportNamespaceSpecifier') return [specifier]
    return [specifier, 'imported' in item ? (item.imported as Identifier).name : 'default']
  }
}

/** The file that a tag names, where the text tells: one beside this, an import, or one in a folder. */
function fileOf(tag: string, { source, code }: File): URL | undefined {
  const [name, prefix = 'main'] = tag.split(':').reverse()
  const isMain = prefix.toLowerCase() === 'main'
  const local = isMain ? name : prefix
  const [specifier, exported] = importOf(local, code.script) ?? ['./']
  if (!/^\.\.?\//.test(specifier) || (specifier === './' && code.script.declarationOf(local)))
    return

  const paths = specifier.endsWith('/')
    ? fileNamesFor(exported ?? name).map((file) => specifier + file)
    : [specifier].filter(() => exported === 'default' && /\.vugu$/i.test(specifier))
  return paths.map((path) => new URL(path, source.name)).find((url) => existsSync(url))
}

function outlineOf({ code, className }: File): Outline | undefined {
  const { script, membersRead } = code
  const members = componentMembers(script, className)
  if (!members && hasComponentClass(script, className)) return undefined
  const { fields = [], methods = [], setters = [] } = members ?? {}
  const own = new Set([...fields, ...methods, 'AttrMap'])
  // A Vugu 0.1 component takes its inputs as props.
  if (own.has('newData') || own.has('NewData')) return undefined
  const undeclared = membersRead.filter((name) => !own.has(name))
  const readsAttrMap = membersRead.includes('AttrMap')
  return { name: className, fields: [...fields, ...setters], undeclared, readsAttrMap }
}

/** Gives the warnings that a file's component tags would get when they first run. */
export async function warnOfUnknownInputs(file: File): Promise<void> {
  const outlines = new Map<string, Outline | undefined>()
  for (const { tag, inputs, slots } of file.code.namedTags) {
    if (!outlines.has(tag)) {
      const url = fileOf(tag, file)
      const child = url && (await compileOnly(url.href)).template
      outlines.set(tag, child && outlineOf(child))
    }
    const outline = outlines.get(tag)
    if (outline) warnOfUnknown(inputs, slots, outline, false)
  }
}

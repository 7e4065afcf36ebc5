// The Go that Vugu's generator would add to a package.
import { SourceFile } from '../../../errors/source-file.js'
import type { File } from '../../1-parse/nodes.js'
import { parseFile } from '../../1-parse/parse.js'
import { KEYWORDS } from '../../1-parse/tokens.js'
import { GENERATED } from '../../errors/components.js'
import { VUGU } from './component-file.js'
import type { Dialect } from './dialect.js'
import type { VuguPackage } from './read-package.js'

function packageNameOf({ folder, files, components }: VuguPackage): string {
  const written = files.find(({ packageName }) => packageName)?.packageName?.name
  if (written) return written
  const name = folder.slice(folder.lastIndexOf('/') + 1)
  const hasRoot = components.some(({ baseName }) => baseName === 'root')
  return !hasRoot && /^[a-z][a-z0-9]*$/.test(name) && !KEYWORDS.has(name) ? name : 'main'
}

/** Types and functions by name, and methods as `Type.Method`. */
function declaredIn(files: readonly File[]): Set<string> {
  const names = files.flatMap(({ source, declarations }) =>
    declarations.flatMap((declaration) => {
      if (!('name' in declaration)) return declaration.names.map(({ name }) => name)
      const { name } = declaration.name
      if (declaration.kind === 'TypeDeclaration' || !declaration.receiver) return name
      const { start, end } = declaration.receiver.fieldType
      return `${source.text.slice(start, end).replace(/[*\s]/g, '')}.${name}`
    }),
  )
  return new Set(names)
}

/** Each declaration by its name, for it to be left out if the package has that. */
type Offers = [name: string, declaration: string][]

const componentOffers = (type: string): Offers => [
  [type, `type ${type} struct{}`],
  ['', `func (c *${type}) Build(*vugu_.BuildIn) *vugu_.BuildOut { return vugu_.MarkupOf(c) }`],
]

const firstVersionOffers = (type: string, tag: string): Offers => [
  [type, `type ${type} struct{}`],
  [`${type}Data`, `type ${type}Data struct{}`],
  [
    `${type}.NewData`,
    `func (*${type}) NewData(vugu_.Props) (interface{}, error) { return &${type}Data{}, nil }`,
  ],
  ['', `func init() { vugu_.RegisterComponentType(${JSON.stringify(tag)}, &${type}{}) }`],
]

const eventOffers = (name: string): Offers => [
  [`${name}Event`, `type ${name}Event struct{ vugu_.DOMEvent }`],
  [`${name}Handler`, `type ${name}Handler interface{ ${name}Handle(event ${name}Event) }`],
  [
    `${name}Func`,
    `type ${name}Func func(event ${name}Event)\n` +
      `func (f ${name}Func) ${name}Handle(event ${name}Event) { f(event) }`,
  ],
]

const READING_FLAGS = `flag_.String("mount-point", "#vugu_mount_point", "Where the root is shown")
	flag_.Parse()`

const renderLoop = (hasSetup: boolean, readsFlags: boolean): string => `func main() {
	${readsFlags ? READING_FLAGS : ''}
	println("Entering main(), -mount-point=\\"#vugu_mount_point\\"")
	defer println("Exiting main()")
	renderer, _ := domrender_.New("#vugu_mount_point")
	env, _ := vugu_.NewBuildEnv(renderer.EventEnv())
	root := ${hasSetup ? 'vuguSetup(env, renderer.EventEnv())' : '&Root{}'}
	for ok := true; ok; ok = renderer.EventWait() {
		renderer.Render(env.RunBuild(root))
	}
}`

const FIRST_RENDER_LOOP = `func main() {
	println("Entering main()")
	defer println("Exiting main()")
	root, err := vugu_.New(&Root{}, nil)
	if err != nil {
		panic(err)
	}
	env := vugu_.NewJSEnv("#root_mount_parent", root, vugu_.RegisteredComponentTypes())
	for ok := true; ok; ok = env.EventWait() {
		env.Render()
	}
}`

/** @param program All packages, if this one is to be run. */
export function generate(
  own: VuguPackage,
  { api }: Dialect,
  program?: readonly VuguPackage[],
): File {
  const declared = declaredIn(own.files)
  const events = own.files
    .flatMap(({ directives }) => directives)
    .flatMap(({ text }) => /^vugugen:event\s+(\w+)/.exec(text)?.[1] ?? [])
  const offers = [
    ...own.components.flatMap(({ typeName, baseName }) =>
      api === 1 ? firstVersionOffers(typeName, baseName) : componentOffers(typeName),
    ),
    ...[...new Set(events)].flatMap(eventOffers),
  ]
  const hasSetup = declared.has('vuguSetup')
  // A page has no arguments, so only a program that has flags of its own can tell that they are read.
  const readsFlags = !!program?.some(({ files }) =>
    files.some(({ imports }) => imports.some(({ path }) => path === 'flag')),
  )
  if (program && (hasSetup || offers.some(([name]) => name === 'Root')))
    offers.push(['main', api === 1 ? FIRST_RENDER_LOOP : renderLoop(hasSetup, readsFlags)])

  const text = [
    `package ${packageNameOf(own)}`,
    `import (vugu_ "${VUGU}"; domrender_ "${VUGU}/domrender"; ${readsFlags ? 'flag_ "flag"' : ''})`,
    ...offers.filter(([name]) => !declared.has(name)).map(([, declaration]) => declaration),
  ].join('\n')
  const file = parseFile(new SourceFile(`${own.folder}/${GENERATED}`, text))
  return { ...file, imports: file.imports.map((each) => ({ ...each, isImplicit: true })) }
}

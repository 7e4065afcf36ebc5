import ts from 'typescript'
import { MemberSurvey } from './member-survey.js'
import { isOurs, publicMembers } from './public-members.js'

const ENTRIES = ['lib/index.ts', 'lib/router/index.ts']

/** Bundled apart, so they and dist/vugu.js must agree on every name. */
const COMPANIONS = /\/lib\/(router\/|typescript\.ts)/

function nodesOf(root) {
  const nodes = [root]
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child))
  return nodes
}

const isMemberName = ({ parent }) =>
  ts.isPropertyAccessExpression(parent) ||
  ts.isBindingElement(parent) ||
  ts.isObjectLiteralElement(parent) ||
  ts.isFunctionDeclaration(parent)

const memberNamesIn = (files) =>
  new Set(
    files
      .flatMap(nodesOf)
      .filter(ts.isTypeElement)
      .map(({ name }) => name?.text),
  )

/**
 * The names of properties that nothing outside dist/vugu.js can know. The minifier renames by name
 * alone, so one public, foreign or quoted use of a name keeps it everywhere.
 *
 * `candidates` are names that our source need not mention. `unchecked` are those in code without
 * types, any of which may be the platform's.
 */
export function internalMembers(candidates, unchecked) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.')
  const entries = ENTRIES.map(ts.sys.resolvePath)
  const program = ts.createProgram(entries, options)
  const files = program.getSourceFiles()

  const survey = new MemberSurvey(program.getTypeChecker())
  const { read, written, kept } = survey
  for (const file of files.filter(isOurs)) {
    for (const node of nodesOf(file)) {
      if (!COMPANIONS.test(file.fileName)) survey.visit(node)
      else if (!ts.isIdentifier(node) || isMemberName(node)) kept.add(node.text)
    }
  }

  const libraries = files.filter((file) => program.isSourceFileDefaultLibrary(file))
  const ofLanguage = memberNamesIn(libraries.filter(({ fileName }) => !fileName.includes('.dom.')))
  const ofPlatform = memberNamesIn(libraries)
  for (const name of [...ofLanguage, ...publicMembers(program, entries)]) kept.add(name)
  for (const name of unchecked) if (ofPlatform.has(name)) kept.add(name)
  for (const node of survey.untyped) {
    const { text } = node.name
    if (ofPlatform.has(text) || !survey.readDeclarations.has(node)) kept.add(text)
  }

  // What is never written comes from outside. Capitals are Vugu's spellings, which users write.
  const ours = [...read].filter((name) => written.has(name) && /^[a-z]/.test(name))
  return [...new Set([...ours, ...candidates])].filter((name) => !kept.has(name))
}

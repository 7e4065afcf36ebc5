// CodeMirror, behind the few calls that the playground needs. The build bundles this file with its
// imports as ../vendor/editor.js.
import { indentWithTab } from '@codemirror/commands'
import { css } from '@codemirror/lang-css'
import { go } from '@codemirror/lang-go'
import { html } from '@codemirror/lang-html'
import { javascript } from '@codemirror/lang-javascript'
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language'
import { lintGutter, setDiagnostics } from '@codemirror/lint'
import { Compartment, EditorState } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import { extensionOf } from './files.js'
import { withGoExpressions } from './go-markup.js'
import { isGoType } from './languages.js'

export { endOfGoImports, findGoLoops } from './go-syntax.js'
export { findLoops, findPathImports } from './syntax.js'

function markup(isGo) {
  const { language, support } = go()
  const goScript = { tag: 'script', attrs: ({ type }) => isGoType(type), parser: language.parser }
  const plain = html({ selfClosingTags: true, nestedLanguages: [goScript] })
  return [isGo ? withGoExpressions(plain) : plain, support]
}

const LANGUAGES = {
  vugu: markup,
  html: () => html(),
  svg: markup,
  css,
  js: () => javascript(),
  json: () => javascript(),
  go: () => [go(), indentUnit.of('\t')],
  mod: () => [],
}

/** Holds what follows from a file's name and language, which can change while it is edited. */
const kind = new Compartment()

const kindOf = (name, isGo) => [
  LANGUAGES[extensionOf(name)](isGo),
  EditorView.contentAttributes.of({ 'aria-label': name }),
]

const colors = HighlightStyle.define([
  { tag: [tags.tagName, tags.className, tags.typeName], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.number, tags.bool, tags.null], color: 'var(--warm)' },
  { tag: [tags.keyword, tags.atom], color: 'light-dark(#7c3aed, #c4a7ff)' },
  { tag: [tags.string, tags.attributeValue], color: 'light-dark(#27753a, #8fdb9f)' },
  { tag: tags.propertyName, color: 'light-dark(#1d5fc2, #8fbcff)' },
  { tag: [tags.comment, tags.angleBracket], color: 'var(--muted)' },
])

const tint = (percent) => `color-mix(in srgb, var(--accent) ${percent}%, transparent)`

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '13.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
  '.cm-content': { padding: '10px 0' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-gutters': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: tint(6) },
  '.cm-selectionBackground': { background: `${tint(25)} !important` },
  '.cm-tooltip, .cm-panels': { background: 'var(--page)', color: 'var(--text)' },
  '.cm-button': { background: 'var(--surface)' },
  '.cm-textfield': { background: 'var(--surface)' },
})

/** A position that the text has, even if it was edited since `line` and `column` were reported. */
function offsetOf(doc, { line, column }) {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)))
  return Math.max(from, Math.min(from + column - 1, to))
}

export class Editor {
  #view
  #file
  #name
  #isGo
  #problems
  #onEdit
  /** Each file keeps its selection and its undo history while another is open. */
  #states = new WeakMap()

  constructor(parent, onEdit) {
    this.#view = new EditorView({ parent })
    this.#onEdit = onEdit
  }

  /** Shows `file`, with those of `problems` that lie in it. Does nothing if nothing is new. */
  show(file, isGo, problems) {
    const isSameKind = file === this.#file && file.name === this.#name && isGo === this.#isGo
    if (isSameKind && problems === this.#problems) return
    if (file !== this.#file) {
      if (this.#file) this.#states.set(this.#file, this.#view.state)
      this.#view.setState(this.#states.get(file) ?? this.#newState(file))
      this.#view.dispatch({ scrollIntoView: true })
    }
    if (!isSameKind) this.#view.dispatch({ effects: kind.reconfigure(kindOf(file.name, isGo)) })
    this.#file = file
    this.#name = file.name
    this.#isGo = isGo
    this.#problems = problems
    this.#mark(problems.filter((problem) => problem.file === file.name))
  }

  goTo(position) {
    const anchor = offsetOf(this.#view.state.doc, position)
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true })
    this.#view.focus()
  }

  destroy() {
    this.#view.destroy()
  }

  #mark(problems) {
    const { state } = this.#view
    const diagnostics = problems.map((problem) => {
      const from = offsetOf(state.doc, problem)
      const to = state.wordAt(from)?.to ?? Math.min(from + 1, state.doc.lineAt(from).to)
      return { from, to, severity: 'error', message: problem.message }
    })
    this.#view.dispatch(setDiagnostics(state, diagnostics))
  }

  #newState({ text }) {
    return EditorState.create({
      doc: text,
      extensions: [
        lintGutter(),
        basicSetup,
        keymap.of([indentWithTab]),
        kind.of([]),
        syntaxHighlighting(colors),
        theme,
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) this.#onEdit(state.doc.toString())
        }),
      ],
    })
  }
}

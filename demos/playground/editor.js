// CodeMirror, behind the few calls that the playground needs. The build bundles this file with its
// imports as ../vendor/editor.js.
import { indentWithTab } from '@codemirror/commands'
import { css } from '@codemirror/lang-css'
import { html } from '@codemirror/lang-html'
import { javascript } from '@codemirror/lang-javascript'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { lintGutter, setDiagnostics } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { basicSetup } from 'codemirror'
import { extensionOf } from './files.js'

export { findLoops, findPathImports } from './syntax.js'

const markup = () => html({ selfClosingTags: true })

const LANGUAGES = { vugu: markup, html, svg: markup, css, js: javascript, json: javascript }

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
  #problems
  #onEdit
  /** Each file keeps its selection and its undo history while another is open. */
  #states = new WeakMap()

  constructor(parent, onEdit) {
    this.#view = new EditorView({ parent })
    this.#onEdit = onEdit
  }

  /** Shows `file`, with those of `problems` that lie in it. Does nothing if neither is new. */
  show(file, problems) {
    if (file === this.#file && problems === this.#problems) return
    if (file !== this.#file) {
      if (this.#file) this.#states.set(this.#file, this.#view.state)
      this.#view.setState(this.#states.get(file) ?? this.#newState(file))
      this.#view.dispatch({ scrollIntoView: true })
    }
    this.#file = file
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

  #newState({ name, text }) {
    return EditorState.create({
      doc: text,
      extensions: [
        lintGutter(),
        basicSetup,
        keymap.of([indentWithTab]),
        LANGUAGES[extensionOf(name)](),
        syntaxHighlighting(colors),
        theme,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': name }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) this.#onEdit(state.doc.toString())
        }),
      ],
    })
  }
}

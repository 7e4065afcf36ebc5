import type { VuguError } from '../../interpreter/errors/vugu-error.js'
import { native } from '../../renderer/dom/browser/native.js'

const MAX_SHOWN = 5

// Set through the CSSOM, which a Content Security Policy allows.
const STYLES = {
  panel: `all:initial;position:fixed;z-index:2147483647;inset:auto 12px 12px;max-width:820px;
    max-height:clamp(50vh,240px,85vh);margin:auto;overflow:auto;background:#201a1c;color:#f6eef0;border-top:4px solid #ff6b7a;
    border-radius:8px;box-shadow:0 8px 32px #0007;font:14px/1.5 system-ui,sans-serif`,
  close:
    'all:unset;outline:revert;position:sticky;top:0;float:right;margin:4px;padding:2px 10px;font-size:20px;cursor:pointer',
  entry: 'all:unset;display:block;padding:12px 16px;overflow-wrap:anywhere',
  message: 'all:unset;display:block;font-weight:600',
  details:
    'all:unset;display:block;margin-top:6px;overflow:auto;white-space:pre;color:#e3c5ca;font:13px/1.5 ui-monospace,monospace',
}

/** The faults that are shown in one document. */
class Panel {
  readonly element: HTMLElement
  readonly #entries = new Map<string, HTMLElement>()

  constructor(readonly document: Document) {
    const button = this.#create('button', 'close', '×')
    button.setAttribute('aria-label', 'Close')
    button.onclick = () => this.close()
    const element = (this.element = this.#create('div', 'panel', button))
    element.setAttribute('role', 'alert')
    element.setAttribute('data-vugu-errors', '')
    // Outside the body, whose children an app may replace, and above any dialog that is open.
    native(document).documentElement.append(element)
    element.popover = 'manual'
    element.showPopover?.()
  }

  show(error: VuguError): void {
    const report = String(error)
    if (this.#entries.has(report) || this.#entries.size >= MAX_SHOWN) return
    // Without the page's origin, the line number fits in a narrow pane.
    const details = report.slice(error.message.length + 1).replace(`]\n${location.origin}/`, '] ')
    const message = this.#create('div', 'message', error.message)
    const entry = this.#create('div', 'entry', message, this.#create('pre', 'details', details))
    this.#entries.set(report, this.element.appendChild(entry))
  }

  hide(isMended: (report: string) => boolean): void {
    for (const [report, entry] of this.#entries) {
      if (!isMended(report)) continue
      entry.remove()
      this.#entries.delete(report)
    }
    if (!this.#entries.size) this.close()
  }

  close(): void {
    this.element.remove()
    panels.delete(this.document)
  }

  #create(name: string, style: keyof typeof STYLES, ...children: (Node | string)[]): HTMLElement {
    const element = native(this.document).createElement(name)
    element.style.cssText = STYLES[style]
    element.append(...children)
    return element
  }
}

const panels = new Map<Document, Panel>()
/** One failed file rejects all that waited for it, with the same error. */
const logged = new WeakSet<VuguError>()

/** Tells of a fault that nobody handles, in the console and in the page. */
export function showFault(error: VuguError, page: Document = document): void {
  const cause = error.cause === undefined ? [] : ['\n', error.cause]
  // The first argument is a format, in which a `%d` of the source would swallow the cause.
  if (!logged.has(error)) console.error('[vugu]', String(error), ...cause)
  logged.add(error)
  if (!panels.get(page)?.element.isConnected) panels.set(page, new Panel(page))
  panels.get(page)!.show(error)
}

export function hideFault(error: VuguError): void {
  for (const panel of panels.values()) panel.hide((report) => report === String(error))
}

/** Drops the faults of a file that has changed. Those that remain are reported again. */
export function hideFaultsIn(url: string): void {
  for (const panel of panels.values()) panel.hide((report) => report.includes(`\n${url}:`))
}

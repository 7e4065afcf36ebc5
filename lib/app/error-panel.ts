import type { VuguError } from '../../interpreter/errors/vugu-error.js'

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

let panel: HTMLElement | undefined
const entries = new Map<string, HTMLElement>()
/** One failed file rejects all that waited for it, with the same error. */
const logged = new WeakSet<VuguError>()

function create(
  name: string,
  style: keyof typeof STYLES,
  ...children: (Node | string)[]
): HTMLElement {
  const element = document.createElement(name)
  element.style.cssText = STYLES[style]
  element.append(...children)
  return element
}

function close(): void {
  panel?.remove()
  panel = undefined
  entries.clear()
}

/** Tells of a fault that nobody handles, in the console and in the page. */
export function showFault(error: VuguError): void {
  const report = String(error)
  const cause = error.cause === undefined ? [] : ['\n', error.cause]
  // The first argument is a format, in which a `%d` of the source would swallow the cause.
  if (!logged.has(error)) console.error('[vugu]', report, ...cause)
  logged.add(error)
  if (!panel?.isConnected) {
    close()
    const button = create('button', 'close', '×')
    button.setAttribute('aria-label', 'Close')
    button.onclick = close
    panel = create('div', 'panel', button)
    panel.setAttribute('role', 'alert')
    panel.setAttribute('data-vugu-errors', '')
    // Outside the body, whose children an app may replace, and above any dialog that is open.
    document.documentElement.append(panel)
    panel.popover = 'manual'
    panel.showPopover?.()
  }
  if (!entries.has(report) && entries.size < MAX_SHOWN) {
    // Without the page's origin, the line number fits in a narrow pane.
    const details = report.slice(error.message.length + 1).replace(`]\n${location.origin}/`, '] ')
    const entry = create(
      'div',
      'entry',
      create('div', 'message', error.message),
      create('pre', 'details', details),
    )
    entries.set(report, panel.appendChild(entry))
  }
}

function hideReport(report: string): void {
  entries.get(report)?.remove()
  entries.delete(report)
  if (!entries.size) close()
}

export function hideFault(error: VuguError): void {
  hideReport(String(error))
}

/** Drops the faults of a file that has changed. Those that remain are reported again. */
export function hideFaultsIn(url: string): void {
  for (const report of entries.keys()) if (report.includes(`\n${url}:`)) hideReport(report)
}

import { TITLES, isOurs } from '../entries.js'
import { ratioTo } from '../sections/table.js'

const MARGIN = 24
const LABEL_WIDTH = 200
const PANEL_WIDTH = 300
const VALUE_WIDTH = 64
const TOP = 104
const ROW_HEIGHT = 30
const BAR_HEIGHT = 18

const PANELS = { total: 'Click to finished layout', script: 'Script time alone' }

const STYLE = `
    text { font: 13px system-ui, sans-serif; fill: #1f2328 }
    .title { font-size: 16px }
    .title, .heading, text.ours { font-weight: 600 }
    .note { fill: #59636e }
    rect.peer { fill: #afb8c1 }
    rect.ours { fill: #0969da }`

const kind = (entry) => (isOurs(entry) ? 'ours' : 'peer')
const rowTop = (index) => TOP + index * ROW_HEIGHT
const text = (x, y, className, content, anchor = 'start') =>
  `<text x="${x}" y="${y}" class="${className}" text-anchor="${anchor}">${content}</text>`

function panel(rows, clock, left) {
  const scale = (PANEL_WIDTH - VALUE_WIDTH) / Math.max(...rows.map((row) => row[clock]))
  const bars = rows.flatMap((row, index) => {
    const width = Math.round(row[clock] * scale)
    return [
      `<rect x="${left}" y="${rowTop(index)}" width="${width}" height="${BAR_HEIGHT}" rx="2" class="${kind(row.entry)}"/>`,
      text(
        left + width + 6,
        rowTop(index) + 14,
        kind(row.entry),
        `${row[clock].toFixed(row[clock] < 10 ? 2 : 1)}×`,
      ),
    ]
  })
  return [text(left, TOP - 14, 'heading', PANELS[clock]), ...bars]
}

/** An SVG bar chart of the table section's samples, which must include the hand-written DOM code. */
export function chart(samples) {
  const rows = Object.keys(samples)
    .map((entry) => ({
      entry,
      total: ratioTo('dom', samples, entry, 'total').value,
      script: ratioTo('dom', samples, entry, 'script').value,
    }))
    .sort((a, b) => a.total - b.total)
  const left = MARGIN + LABEL_WIDTH + 12
  const width = left + 2 * PANEL_WIDTH
  const height = rowTop(rows.length) + MARGIN / 2
  const title = 'Keyed table: time relative to hand-written DOM code'
  const operationCount = Object.keys(samples.dom).length

  const elements = [
    `<title>${title}</title>`,
    `<style>${STYLE}\n  </style>`,
    // Its own background keeps the chart readable on a dark page.
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    text(MARGIN, 34, 'title', title),
    text(MARGIN, 55, 'note', `Geometric mean of ${operationCount} operations. Shorter is faster.`),
    ...rows.map(({ entry }, index) =>
      text(left - 12, rowTop(index) + 14, kind(entry), TITLES[entry], 'end'),
    ),
    ...Object.keys(PANELS).flatMap((clock, index) =>
      panel(rows, clock, left + index * PANEL_WIDTH),
    ),
  ]
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img">\n  ${elements.join('\n  ')}\n</svg>\n`
}

import { median, spread } from '../statistics.js'

/** A padded table: the first `textColumns` columns to the left, and figures to the right. */
export function table(header, rows, textColumns = 1) {
  const widths = header.map((title, i) =>
    Math.max(3, title.length, ...rows.map((row) => row[i].length)),
  )
  const pad = (cell, i) => (i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i < textColumns ? '-' : ':'))
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}

export const paragraphs = (...parts) => parts.filter(Boolean).join('\n\n')

export const figure = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)

export const medianWithSpread = (values) =>
  `${figure(median(values))} ±${Math.round(spread(values) * 100)}%`

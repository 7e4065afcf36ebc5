/** `icon` is an SVG path in a square of 24. A demo that `isWide` has a row of the index to itself. */
export const demos = [
  {
    folder: 'board',
    title: 'Task board',
    shows:
      'A whole app: a saved store, slot arguments, a dialog, a search and cards that you drag.',
    icon: 'M3 4h4v16H3zM10 4h4v9h-4zM17 4h4v13h-4z',
    isWide: true,
  },
  {
    folder: 'go',
    title: 'Go app',
    shows: 'A Vugu app, run from its Go source: vgrouter, a form and a fetch in a goroutine.',
    icon: 'M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM6 12c-7 5-3 7 7 3s12-9 4-7',
    isWide: true,
  },
  {
    folder: 'counter',
    title: 'Counter',
    shows: 'A field, a handler and a scoped style.',
    icon: 'M12 4v10M7 9h10M7 19h10',
  },
  {
    folder: 'gallery',
    title: 'Cat gallery',
    shows: 'Fetching JSON, with loading and failure states.',
    icon: 'M3 4h18v16H3zM3 17l6-6 5 5 3-2 4 3M16 9h.01',
  },
  {
    folder: 'todomvc',
    title: 'TodoMVC',
    shows: 'Keyed lists, component events, focus and storage.',
    icon: 'M3 7l2 2 4-4M3 17l2 2 4-4M13 7h8M13 17h8',
  },
  {
    folder: 'form',
    title: 'Form',
    shows: 'Two-way binding for every kind of control.',
    icon: 'M3 4h18v7H3zM3 16h4v4H3zM11 18h10',
  },
  {
    folder: 'table',
    title: 'Data table',
    shows: 'A slot for each column, sorting and a provided basket.',
    icon: 'M3 4h18v16H3zM3 10h18M3 15h18M10 4v16',
  },
  {
    folder: 'chart',
    title: 'SVG chart',
    shows: 'Components, loops and events inside SVG.',
    icon: 'M3 3v18h18M7 15l4-6 4 4 6-7',
  },
  {
    folder: 'clock',
    title: 'Canvas clock',
    shows: 'Lifecycle hooks, a timer and a raw element.',
    icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 3',
  },
  {
    folder: 'full-html',
    title: 'Full-HTML page',
    shows: 'A component that owns the title and the meta tags.',
    icon: 'M3 4h18v16H3zM3 9h18M9 4v5',
  },
  {
    folder: 'router',
    title: 'Router',
    shows: 'Several pages, deep links and a shared store.',
    icon: 'M12 3v3M12 13v8M4 6h13l4 3.5-4 3.5H4z',
  },
]

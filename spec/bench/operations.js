/**
 * The keyed-table operations of js-framework-benchmark. Each starts from `rows` rows. Those that
 * need no new table in between are cheap, and are timed several times in a round.
 */
export const OPERATIONS = {
  create: { title: 'Create 1,000', action: 'create', rows: 0, repeats: 1 },
  replace: { title: 'Replace 1,000', action: 'create', rows: 1000, repeats: 1 },
  update: { title: 'Update every tenth', action: 'update', rows: 1000, repeats: 3 },
  select: { title: 'Select', action: 'select', rows: 1000, repeats: 5 },
  swap: { title: 'Swap', action: 'swap', rows: 1000, repeats: 3 },
  remove: { title: 'Remove', action: 'remove', rows: 1000, repeats: 3 },
  append: { title: 'Append 1,000', action: 'append', rows: 1000, repeats: 1 },
  clear: { title: 'Clear', action: 'clear', rows: 1000, repeats: 1 },
  'create-many': { title: 'Create 10,000', action: 'createMany', rows: 0, repeats: 1, slow: true },
}

/** What the board holds on a first visit. */
export const sampleTasks = () =>
  [
    ['todo', 'feature', 'Sell gift cards', 'Three amounts, sent by email on a chosen day.'],
    ['todo', 'design', 'Photograph the spring teas', ''],
    ['todo', 'chore', 'Renew the domain', 'It runs out at the end of the month.'],
    ['doing', 'bug', 'Fix the basket total', 'It is a cent short when a discount applies.'],
    ['doing', 'design', 'Draw the brewing guide', 'One card for each kind of tea.'],
    ['done', 'feature', 'Filter teas by origin', ''],
    ['done', 'bug', 'Stop double orders', 'The button now waits for the payment.'],
  ].map(([stage, label, title, notes], index) => ({ id: index + 1, stage, label, title, notes }))

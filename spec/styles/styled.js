/** The ids of the elements, or of their pseudo-elements, that a rule has given `order: 1`. */
export const styled = (page, pseudo = null) =>
  page.evaluate(
    (pseudo) =>
      [...document.querySelectorAll('[id]')]
        .filter((one) => getComputedStyle(one, pseudo).order === '1')
        .map(({ id }) => id),
    pseudo,
  )

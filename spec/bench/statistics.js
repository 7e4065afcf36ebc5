export function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b)
  const position = (sorted.length - 1) * fraction
  const below = sorted[Math.floor(position)]
  return below + (sorted[Math.ceil(position)] - below) * (position % 1)
}

export const median = (values) => quantile(values, 0.5)

/** Half the interquartile range, as a fraction of the median. */
export const spread = (values) =>
  (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / median(values)

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

const resample = (values) => values.map(() => values[Math.floor(Math.random() * values.length)])

/**
 * The geometric mean of the ratios of medians, given a list of samples for each operation.
 * `margin` is half its 95% bootstrap interval.
 */
export function meanRatio(samples, baseline) {
  const ratio = (draw) =>
    geometricMean(samples.map((own, i) => median(draw(own)) / median(draw(baseline[i]))))
  const draws = Array.from({ length: 1000 }, () => ratio(resample))
  return {
    value: ratio((values) => values),
    margin: (quantile(draws, 0.975) - quantile(draws, 0.025)) / 2,
  }
}

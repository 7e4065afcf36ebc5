const monthName = new Intl.DateTimeFormat('en', { month: 'long' })

export const months = Array.from({ length: 12 }, (_, i) => monthName.format(new Date(2000, i)))

const radians = (degrees) => (degrees * Math.PI) / 180

/** About how many hours the sun's centre is above the horizon, in the middle of each month. */
export function daylight(latitude) {
  return months.map((_, month) => {
    const yearsSinceSolstice = (month + 0.5) / 12 + 10 / 365
    const declination = -23.44 * Math.cos(2 * Math.PI * yearsSinceSolstice)
    const cosine = -Math.tan(radians(latitude)) * Math.tan(radians(declination))
    // Beyond ±1 the sun never sets, or never rises.
    return (24 / Math.PI) * Math.acos(Math.max(-1, Math.min(1, cosine)))
  })
}

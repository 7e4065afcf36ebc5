/**
 * Measures every case for every entry in turn, so that a slow spell of the machine falls on all
 * alike; the entry that goes first changes with each round. `measure` gives a sample or a list.
 * The result is `samples[entry][case]`, without those of round 0, which warms up.
 */
export async function interleave({ label, entries, cases, rounds, beginRound }, measure) {
  const tabulate = (keys, value) => Object.fromEntries(keys.map((key) => [key, value()]))
  const samples = tabulate(entries, () => tabulate(cases, () => []))

  for (let round = 0; round <= rounds; round++) {
    console.error(`${label}: ${round > 0 ? `round ${round} of ${rounds}` : 'warming up'}`)
    await beginRound?.()
    const first = round % entries.length
    for (const name of cases) {
      for (const entry of [...entries.slice(first), ...entries.slice(0, first)]) {
        const taken = await measure(entry, name, round).catch((cause) => {
          throw new Error(`${label}: ${entry} failed at ${name}: ${cause.message}`, { cause })
        })
        if (round > 0) samples[entry][name].push(...[taken].flat())
      }
    }
  }
  return samples
}

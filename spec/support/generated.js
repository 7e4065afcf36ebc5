const { FUZZ_RUNS, FUZZ_SEED } = process.env

/**
 * The parameters of a fast-check property. CI repeats the same few cases; for a longer search,
 * set FUZZ_RUNS to a number of cases and FUZZ_SEED to any integer.
 */
export function runs(quick) {
  return { numRuns: Number(FUZZ_RUNS ?? quick), seed: Number(FUZZ_SEED ?? 20261221) }
}

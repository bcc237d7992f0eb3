import fc from 'fast-check'

/** Every property is seeded. FREL_SEED changes the seed and FREL_RUNS multiplies the runs, for a longer hunt. */
export function seeded(seed: number, runs: number): { seed: number; numRuns: number } {
  const { FREL_SEED = seed, FREL_RUNS = 1 } = process.env
  return { seed: Number(FREL_SEED), numRuns: runs * Number(FREL_RUNS) }
}

export function forAll<Case>(cases: fc.Arbitrary<Case>, runs: number, holds: (drawn: Case) => void): void {
  fc.assert(fc.property(fc.noBias(cases), holds), seeded(61025, runs))
}

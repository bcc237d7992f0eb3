/** The stated limits. Past one, the engine throws a `LimitError`. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  components: 200_000,
  gates: 200_000,
  states: 1_000_000,
  nesting: 200,
  alphaLevels: 1001,
} as const

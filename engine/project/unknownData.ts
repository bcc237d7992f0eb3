// Guards for data that came from a file or a caller, and has not been checked yet.

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Number.isFinite(value)
}

/** A record's own entry: names such as `constructor` are ordinary names here. */
export function own<Entry>(record: Record<string, Entry> | undefined, key: string): Entry | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function isAmount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value < Infinity
}

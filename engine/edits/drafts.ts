import { current, isDraft } from 'immer'

/** For reading only. Searching a draft would wrap each of thousands of items in a proxy. */
export function settled<Part extends object>(part: Part): Part {
  return isDraft(part) ? (current(part as object) as Part) : part
}

export function deepCopy<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data))
}

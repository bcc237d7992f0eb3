/** Nodes 0 and 1 are the families with no set and with only the empty set. Event e is node e + 2, the family {{e}}. */
export const FIRST_EVENT = 2

/**
 * Sets of events, in flat arrays by node. Each node after the events means `low ∪ (factor × high)`, where the factor
 * is an event or a module's family. All three come before it, and no set arises twice.
 */
export interface Family {
  eventCount: number
  factor: Int32Array
  low: Int32Array
  high: Int32Array
  top: number
}

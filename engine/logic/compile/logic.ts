import type { ComponentParameters } from '../../project/study'
import type { Component } from '../../project/types'
import type { Law } from '../failureModels/law'
import type { Split } from '../failureModels/split'
import type { NodeProbability } from '../findings'
import type { Formula } from '../kernel'

/** One set of failure data: a component, a Markov model or a common-cause group. Only a group feeds several events. */
export interface Source {
  id: string
  law: Law
  split?: Split
  events: number[]
  /** Where the data stands, unless it is a Markov model. */
  data?: { component: Component; fields: ComponentParameters }
}

export interface LogicEvent {
  id: string
  source: number
  /** How many members of a common-cause group it fails; 1 outside groups. */
  level: number
}

/** A gate, component or block of the model itself, and the formula node that stands for it. */
export interface Label extends Pick<NodeProbability, 'kind' | 'id'> {
  node: number
}

/** A tree or diagram with everything it refers to, as one failure function of independent events. */
export interface Logic {
  formula: Formula
  events: LogicEvent[]
  sources: Source[]
  labels: Label[]
  /** The id behind a node, where it has one. */
  names: Map<number, string>
  /** Nodes that stand in for something faulty. There are none unless the study has errors. */
  faulty: Set<number>
}

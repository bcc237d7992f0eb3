import { error, type ItemRef } from '../../project/problems'
import { NO_PARAMETER, type ComponentParameters, type Study } from '../../project/study'
import type { Component } from '../../project/types'
import { supportOf } from '../../values/layers'
import { componentLaw } from '../failureModels/componentLaw'
import type { Law } from '../failureModels/law'
import type { FormulaNode } from '../kernel'
import type { Logic, Source } from './logic'

/** Gathers a `Logic` node by node, inputs first. */
export class LogicBuilder {
  readonly logic: Logic = {
    formula: { eventCount: 0, nodes: [], top: 0 },
    events: [],
    sources: [],
    labels: [],
    names: new Map(),
    faulty: new Set(),
  }

  constructor(readonly study: Study) {}

  add(node: FormulaNode): number {
    return this.logic.formula.nodes.push(node) - 1
  }

  addSource(source: Omit<Source, 'events'>): number {
    return this.logic.sources.push({ ...source, events: [] }) - 1
  }

  addEvent(id: string, source: number, level = 1): number {
    const event = this.logic.formula.eventCount++
    this.logic.events.push({ id, source, level })
    this.logic.sources[source].events.push(event)
    return this.named(id, this.add({ type: 'event', event }))
  }

  /** None while a value that the law needs is missing or faulty. */
  lawOf(component: Component, fields: ComponentParameters): Law | undefined {
    if (Object.values(fields).includes(NO_PARAMETER)) return undefined
    return componentLaw(component, fields, (index) => supportOf(this.study.parameters[index].layers))
  }

  named(id: string, node: number): number {
    this.logic.names.set(node, id)
    return node
  }

  /** A stand-in for something whose fault is on record, so that the walk goes on and finds the other faults. */
  addFaulty(): number {
    const node = this.add({ type: 'constant', failed: false })
    this.logic.faulty.add(node)
    return node
  }

  refuse(code: string, message: string, item: ItemRef): number {
    this.study.problems.push(error(code, message, item))
    return this.addFaulty()
  }

  /** Whether an error has been recorded since the study held `count` problems. */
  erredSince(count: number): boolean {
    return this.study.problems.slice(count).some(({ severity }) => severity === 'error')
  }
}

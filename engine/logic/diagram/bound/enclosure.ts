import type { EventChances } from '../../kernel'
import { Bdd } from '../build/bdd'
import { type Program, STEP_SIZE } from '../build/program'
import { type Edge, edgeTo, FALSE, nodeOf, not, TRUE } from '../edge'
import { STOPPED } from '../records'
import { Pruner } from './prune'

/** What pruning an edge costs, in steps of a build. */
const PRUNING_WORK = 2

/**
 * Runs a program with two diagrams for each register: one that implies it, and one that implies its negation.
 * A step that would take more than `stepWork` is done on pruned operands, which keeps both implications true.
 */
export class Enclosure {
  readonly bdd: Bdd
  work = 0
  /** By edge to a register: a function that implies it. */
  private readonly sure: Int32Array

  constructor(
    private readonly program: Program,
    private readonly byLevel: EventChances,
    private readonly stepWork: number,
    nodeLimit: number,
  ) {
    this.bdd = new Bdd(byLevel.failure.length, nodeLimit)
    this.sure = new Int32Array(edgeTo(program.registerCount)).fill(TRUE, TRUE, TRUE + 1)
  }

  /** Functions that imply the result and its negation, or nothing when the work or the nodes run out. */
  run(work: number): Int32Array | undefined {
    const { bdd, program, sure } = this
    for (let register = 1; register < program.registerCount; register++) {
      if (this.work > work) return undefined
      if (bdd.count > bdd.nodeLimit / 2) this.collect(register)
      if (bdd.count > bdd.nodeLimit / 2) return undefined
      sure.set(this.compute(register), edgeTo(register))
    }
    return Int32Array.of(sure[program.result], sure[not(program.result)])
  }

  private compute(register: number): [Edge, Edge] {
    const { program, sure } = this
    if (register < program.firstStep) {
      const variable = this.bdd.branch(register - 1, FALSE, TRUE)
      return [variable, not(variable)]
    }
    const at = (register - program.firstStep) * STEP_SIZE
    const [condition, ifTrue, ifFalse] = program.steps.items.subarray(at, at + STEP_SIZE)
    if (ifFalse === FALSE) {
      return [this.both(sure[condition], sure[ifTrue]), this.either(sure[not(condition)], sure[not(ifTrue)])]
    }
    // The third term settles the step where both branches agree and the condition is in doubt.
    const choose = (first: Edge, second: Edge): Edge =>
      this.either(
        this.either(this.both(sure[condition], first), this.both(sure[not(condition)], second)),
        this.both(first, second),
      )
    return [choose(sure[ifTrue], sure[ifFalse]), choose(sure[not(ifTrue)], sure[not(ifFalse)])]
  }

  private both(f: Edge, g: Edge): Edge {
    return this.join(f, g, 0)
  }

  private either(f: Edge, g: Edge): Edge {
    return this.join(f, g, 1)
  }

  /** A function that implies f ∧ g, or with sign 1, f ∨ g. */
  private join(f: Edge, g: Edge, sign: 0 | 1): Edge {
    const exact = this.tryJoin(f, g, sign)
    if (exact !== STOPPED) return exact
    const [first, second] = [f, g].map((edge) => new Pruner(this.bdd, edge, this.byLevel))
    this.work += PRUNING_WORK * (first.size + second.size)
    for (let count = Math.max(first.size, second.size) >> 1; count > 0; count >>= 1) {
      const pruned = this.tryJoin(first.keep(count), second.keep(count), sign)
      if (pruned !== STOPPED) return pruned
    }
    return FALSE
  }

  private tryJoin(f: Edge, g: Edge, sign: 0 | 1): Edge {
    if (f === STOPPED || g === STOPPED) return STOPPED
    const { bdd, stepWork } = this
    bdd.workLeft = stepWork
    const result = bdd.and(f ^ sign, g ^ sign)
    this.work += stepWork - bdd.workLeft
    return result === STOPPED ? STOPPED : result ^ sign
  }

  private collect(next: number): void {
    const needed = this.program.stillRead(next)
    for (let edge = edgeTo(1); edge < edgeTo(next); edge++) if (!needed[nodeOf(edge)]) this.sure[edge] = FALSE
    this.work += this.bdd.count >> 3
    this.bdd.collect(this.sure)
  }
}

import { type Edge, FALSE, imageOf, TRUE } from '../edge'
import { STOPPED } from '../records'
import { Bdd } from './bdd'
import type { Module } from './module'
import { Program, STEP_SIZE } from './program'

/** Garbage is left alone in a table smaller than this. */
const FIRST_COLLECTION = 200_000

export type Outcome = 'done' | 'paused' | 'full'

/** The build of one module under one variable order, which runs for a given amount of work at a time. */
export class Attempt {
  readonly bdd: Bdd
  /** The work done so far. */
  work = 0
  private readonly program: Program
  private readonly registers: Int32Array
  /** The register to fill next. */
  private next = 1
  private readonly turns: { work: number; progress: number }[] = []
  private collectAt = FIRST_COLLECTION

  constructor(
    module: Module,
    readonly order: readonly number[],
  ) {
    this.program = new Program(module, order)
    this.registers = new Int32Array(this.program.registerCount)
    this.bdd = new Bdd(order.length, 0)
  }

  /** The share of the steps that are done. */
  get progress(): number {
    return Math.max(0, this.next - this.program.firstStep) / Math.max(1, this.stepCount)
  }

  get stepCount(): number {
    return this.program.steps.length / STEP_SIZE
  }

  /** The work after which this attempt was first seen beyond the given progress. */
  workToPass(progress: number): number {
    return this.turns.find((turn) => turn.progress > progress)?.work ?? Infinity
  }

  /** The module's diagram, once done. */
  get root(): Edge {
    return imageOf(this.program.result, this.registers)
  }

  run(work: number, nodeLimit: number): Outcome {
    this.bdd.nodeLimit = nodeLimit
    this.bdd.workLeft = work
    const outcome = this.fillRegisters()
    this.work += work - this.bdd.workLeft
    this.turns.push({ work: this.work, progress: this.progress })
    return outcome
  }

  private fillRegisters(): Outcome {
    const { bdd, registers } = this
    for (; this.next < registers.length; this.next++) {
      // Collecting would throw away what a paused step has done so far.
      if (bdd.count > this.collectAt && !bdd.isPaused) this.collect()
      let result = this.compute(this.next)
      if (result === STOPPED && bdd.workLeft >= 0) {
        this.collect()
        // Carrying on in a nearly full table would spend all the time on collecting.
        if (bdd.count < 0.9 * bdd.nodeLimit) result = this.compute(this.next)
      }
      if (result === STOPPED) return bdd.workLeft < 0 ? 'paused' : 'full'
      registers[this.next] = result
    }
    return 'done'
  }

  private compute(register: number): Edge {
    const { bdd, registers, program } = this
    if (register < program.firstStep) return bdd.branch(register - 1, FALSE, TRUE)
    const steps = program.steps.items
    const at = (register - program.firstStep) * STEP_SIZE
    return bdd.choose(
      imageOf(steps[at], registers),
      imageOf(steps[at + 1], registers),
      imageOf(steps[at + 2], registers),
    )
  }

  /** Empties the registers that no later step reads, and frees their nodes. */
  private collect(): void {
    const { registers } = this
    const needed = this.program.stillRead(this.next)
    for (let register = 1; register < this.next; register++) if (!needed[register]) registers[register] = FALSE
    this.bdd.collect(registers)
    this.collectAt = Math.max(this.collectAt, 3 * this.bdd.count)
  }
}

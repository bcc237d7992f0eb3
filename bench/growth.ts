import { writeFileSync } from 'node:fs'
import type { Project } from '@engine'
import { junctionGrid, TREE_SHAPES } from './largeModels'
import { frel, inMegabytes, inSeconds, markdownTable, type Measured, scratchFile, turnAbout } from './measure'

const GATE_COUNTS = [10_000, 100_000]
const GRID_SIDES = [8, 10]

function costs(projects: Project[], rounds: number): string[] {
  const contenders = projects.map((project, place) => {
    const file = scratchFile(`large${place}.frel`)
    writeFileSync(file, JSON.stringify(project))
    return (): Measured => frel(['analyze', file, '--json', '--only', 'measures'])
  })
  return turnAbout(rounds, ...contenders).map((run) => `${inSeconds(run.seconds)}, ${inMegabytes(run.megabytes)}`)
}

export function largeTrees(rounds: number): string {
  return markdownTable([
    ['Shape', ...GATE_COUNTS.map((count) => `${count.toLocaleString('en-US')} gates`)],
    ...Object.entries(TREE_SHAPES).map(([shape, make]) => [shape, ...costs(GATE_COUNTS.map(make), rounds)]),
  ])
}

export function grids(rounds: number): string {
  return markdownTable([
    ['Junctions', ...GRID_SIDES.map((side) => `${side} × ${side}`)],
    ['Time and peak memory', ...costs(GRID_SIDES.map(junctionGrid), rounds)],
  ])
}

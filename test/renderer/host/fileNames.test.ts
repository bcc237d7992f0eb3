import { expect, it } from 'vitest'
import { safeFileName } from '@/host/fileNames'

it.each([
  ['Kühlwasser v1.2.frel', 'Kühlwasser v1.2.frel'],
  ['Pumps A/B: "spare"?.frel', 'Pumps A B spare.frel'],
  ['../../up.frel', 'up.frel'],
  ['CON.frel', 'CON_.frel'],
  ['???.frel', 'Untitled.frel'],
  [`${'x'.repeat(300)}.pdf`, `${'x'.repeat(60)}.pdf`],
])('suggests a name that every system takes for %s', (title, name) => {
  expect(safeFileName(title)).toBe(name)
})

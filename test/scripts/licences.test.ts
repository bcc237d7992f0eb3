import { expect, it } from 'vitest'
import { isPermissive, shippedPackages } from '../../scripts/licences.mjs'

it('reads licence expressions', () => {
  expect(['MIT', '(MIT OR GPL-3.0-only)', 'Apache-2.0 AND BSL-1.0'].map(isPermissive)).toEqual([true, true, true])
  expect(['GPL-3.0-only', 'MIT AND EPL-2.0', 'none'].map(isPermissive)).toEqual([false, false, false])
})

it('ships only packages that an MIT program may carry', () => {
  const shipped = shippedPackages()
  expect(shipped.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['vue', '@vue/shared', 'dexie', '@fontsource-variable/inter']),
  )
  expect(shipped.filter(({ licence }) => !isPermissive(licence))).toEqual([])
})

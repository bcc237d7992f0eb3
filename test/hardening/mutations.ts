import fc from 'fast-check'

/** Words, numbers and single marks: the pieces that a slip or a broken tool drops, doubles or replaces. */
const TOKEN = /[\w.+-]+|\s+|[^]/gu
const JUNK = [
  ...['', '0', '-1', '2', '0.5', '1e308', '1e999', '1e-320', 'NaN', 'Infinity', '99999999999', '1,5', '0x10'],
  ...['__proto__', 'constructor', 'true', 'é', '\0', '\ud800', '"', "'", '<', '>', '&', '&#0;', ';', ',', '\t', '\n'],
]

/** The text with up to three of its tokens or lines changed, or cut short. */
export function mutatedText(text: string): fc.Arbitrary<string> {
  const edit = fc.record({
    kind: fc.constantFrom('junk', 'number', 'number', 'swap', 'dropLine', 'copyLine', 'swapLines', 'cut'),
    at: fc.noBias(fc.nat()),
    from: fc.noBias(fc.nat()),
    junk: fc.constantFrom(...JUNK),
  })
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce((before, { kind, at, from, junk }) => {
      if (kind === 'cut') return before.slice(0, at % (before.length + 1))
      const pieces = kind.includes('Line') ? before.split(/(?<=\n)/) : (before.match(TOKEN) ?? [''])
      const numbers = [...pieces.keys()].filter((index) => /^\d/.test(pieces[index]))
      const [target, source] = [at % pieces.length, from % pieces.length]
      if (kind === 'junk') pieces[target] = junk
      else if (kind === 'number') pieces[numbers[at % numbers.length] ?? 0] = junk
      else if (kind === 'dropLine') pieces[target] = ''
      else if (kind === 'copyLine') pieces[target] += pieces[source]
      else [pieces[target], pieces[source]] = [pieces[source], pieces[target]]
      return pieces.join('')
    }, text),
  )
}

/** The bytes with up to four of them overwritten, and sometimes cut short. */
export function mutatedBytes(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(bytes.length - 1))
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 })
  return fc.tuple(edits, fc.option(place, { freq: 2, nil: undefined })).map(([changes, length]) => {
    const copy = bytes.slice(0, length)
    for (const [at, byte] of changes) copy[at] = byte
    return copy
  })
}

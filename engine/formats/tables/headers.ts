import { plainText } from '../../values/text/number'
import { parseColumnUnit } from './columnUnit'
import { isNumericField, numericField, tableFieldLabel, tableFields, type ColumnPart, type TableField } from './fields'

/** Headers whose meaning depends on the other columns, or on their own cells. */
export type LooseField = 'item' | 'description' | 'type' | 'model'

export interface HeaderMeaning {
  /** Missing for a bare part, such as "low", which belongs to a neighbour. */
  field?: TableField | LooseField
  part?: ColumnPart
  unit: string
}

const THING = '(component|equipment|item|asset|part|event|basic event|device|instrument)'

/** Besides each field's own label. Written without accents, in lower case, with single spaces. */
const OTHER_NAMES: Partial<Record<TableField | LooseField, string>> = {
  id: `(${THING} )?(id|tag|identifier|code)( (id|no|nr|number|name))?|${THING} (no|nr|number)|ref(erence)? designator|kennzeichen|kks|repere|codigo|etiqueta`,
  item: `${THING}|komponente|bauteil|composant|equipement|componente|equipo`,
  name: `${THING} name|label|title|nom|nombre|nome|naam|bezeichnung|benennung`,
  description: `(${THING} )?(description|descr?|service|designation)|beschreibung|descripcion|descrizione|descricao|omschrijving`,
  kind: 'failure model|model (kind|type)',
  type: `(${THING} )?type|typ|tipo`,
  failed: 'failed',
  source: 'data source|references?|quelle|fuente',
  notes: 'note|comments?|remarks?|bemerkung(en)?|kommentar|commentaires?|notas',
  probability:
    '(failure |fail )?prob(ability)?( of failure)?( (on|per) demand)?|unavailability|unreliability|pfd( ?avg)?|pof|pf|q|p|ausfallwahrscheinlichkeit|probabilite|probabilidad',
  reliability: 'success probability|probability of success|zuverlassigkeit|fiabilite|fiabilidad',
  failureRate:
    '((failure|fail|fault|hazard|dangerous undetected failure|du failure) )?rates?|failure frequency|(λ|lambda)( ?du?)?|fr|ausfallrate|taux de (defaillance|panne)|tasa de fall[oa]s?|tasso di guasto|taxa de falhas?',
  mtbf: 'mttf ?d?|mean time (between failures?|to fail(ure)?)',
  repairTime:
    'mttr|mdt|mrt|τ|tau|(mean |active )?(repair|restoration|down|outage) ?time|(mean )?time to (repair|restore|restoration)|repair duration|reparatur(zeit|dauer)|temps de reparation|tiempo de reparacion',
  repairRate: 'μ|mu|reparaturrate',
  failsAtStart: 'fails at start',
  testInterval: '(proof )?test (interval|period)|inspection interval|p?ti|t1|prufintervall',
  firstTest: '(time (to|of) )?first (proof )?test',
  testCoverage: 'proof test coverage|ptc|coverage',
  scale: '(weibull )?(scale( parameter)?|η|eta)|characteristic life',
  shape: '(weibull )?shape( parameter)?|weibull (β|beta|slope)',
  location: '(weibull )?location parameter|weibull location',
}

const QUALIFIERS = anyOf(`estimated|est|assumed|predicted|observed|constant|annual|yearly|hourly|${THING}`)

const PART_NAMES: Record<ColumnPart, string> = {
  low: 'low(er|est)?( (bound|limit))?|lo|min(imum)?|p0?5|5(th)?( ?%| percentile)',
  high: 'high(er|est)?( (bound|limit))?|hi|upper( (bound|limit))?|max(imum)?|p95|95(th)?( ?%| percentile)',
  value:
    '(most )?likely|best( estimate)?|mode|mid(dle)?|medium|mean|median|average|avg|nominal|typical|expected|(point )?estimate|value',
  errorFactor: 'error factor|ef',
  spread: 'spread|uncertainty|tolerance|±|\\+/ ?-',
  unit: 'units?|einheit|unite|unidad',
}

function simplified(header: string): string {
  return plainText(header)
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[_#"]|[*:?]+$|(?<=\p{L})[.:,-](?![\d])|(?<= )[-–](?= )/gu, ' ')
    .replace(/\s+/g, ' ')
    .trim()
}

function anyOf(names: string): RegExp {
  return new RegExp(`^(${names})$`, 'u')
}

/** Reads headers such as "Failure Rate (1/h)", "λ low [FIT]", "MTTR_min" or "Failures per 10^6 h". */
export class HeaderReader {
  private readonly parts = Object.entries(PART_NAMES).map(
    ([part, names]) => [part as ColumnPart, anyOf(names)] as const,
  )
  private readonly fields = [...tableFields(), ...(['item', 'description', 'type'] as const)].map((field) => {
    const isLoose = field === 'item' || field === 'description' || field === 'type'
    const names = [!isLoose && simplified(tableFieldLabel(field)), OTHER_NAMES[field]].filter(Boolean).join('|')
    // Spaces are optional, so that "failurerate" is found too.
    return [field, anyOf(names.replace(/ \??/g, ' ?'))] as const
  })

  meaningOf(header: string): HeaderMeaning | undefined {
    if (header.length > 200) return undefined
    const brackets: string[] = []
    const outside = simplified(header).replace(/\(([^()]*(?:\([^()]*\))?)\)|\[([^\]]*)\]/g, (_, round, square) => {
      brackets.push(String(round ?? square).trim())
      return ' '
    })
    const words = outside.split(/ +|(?<=\p{L})(?=\/)/u).filter(Boolean)
    const found = this.named(words) ?? this.unnamed(words) ?? this.qualified(words)
    const meaning = found && brackets.reduce((sofar, inside) => this.withBracket(sofar, inside), found)
    return meaning ?? this.repairByUnit([...words, ...brackets].join(' '))
  }

  private partOf(text: string): ColumnPart | undefined {
    return this.parts.find(([, pattern]) => pattern.test(text))?.[0]
  }

  private fieldOf(text: string): HeaderMeaning['field'] {
    return this.fields.find(([, pattern]) => pattern.test(text))?.[0]
  }

  private isUnitOf(field: HeaderMeaning['field'], text: string): boolean {
    return isNumeric(field) && parseColumnUnit(text, numericField(field).quantity, 'h') !== undefined
  }

  /** [part] field [its other name] [part] [unit] [part], taking the longest name of a field that fits. */
  private named(words: string[]): HeaderMeaning | undefined {
    for (let start = 0; start < Math.min(words.length, 3); start++) {
      const before = start > 0 ? this.partOf(words.slice(0, start).join(' ')) : undefined
      if (start > 0 && !before) continue
      for (let end = words.length; end > start; end--) {
        const field = this.fieldOf(words.slice(start, end).join(' '))
        if (!field || (!isNumeric(field) && end - start < words.length)) continue
        const rest = words.slice(end < words.length && this.fieldOf(words[end]) === field ? end + 1 : end)
        const tail = this.tail(rest, field)
        if (tail) return { field, part: tail.part ?? before, unit: tail.unit }
      }
    }
    return undefined
  }

  /** "Estimated MTTR", "Annual failure rate". */
  private qualified([first = '', ...rest]: string[]): HeaderMeaning | undefined {
    const meaning = QUALIFIERS.test(first) ? this.named(rest) : undefined
    if (!meaning || !isNumeric(meaning.field)) return undefined
    if (!/^(annual|yearly|hourly)$/.test(first)) return meaning
    const unit = meaning.unit || (first === 'hourly' ? 'per hour' : 'per year')
    return meaning.field === 'failureRate' ? { ...meaning, unit } : undefined
  }

  /** "Repair" could head a cost or a crew; only a unit of time makes it the repair time. */
  private repairByUnit(text: string): HeaderMeaning | undefined {
    const unit = /^(?:active |mean )?repair (.+)$/.exec(text)?.[1]
    return unit && this.isUnitOf('repairTime', unit) ? { field: 'repairTime', unit } : undefined
  }

  private tail(words: string[], field: HeaderMeaning['field']): Omit<HeaderMeaning, 'field'> | undefined {
    const text = words.join(' ')
    // After a duration "min" is taken as minutes here; the mapping makes it a low end if there is also a high one.
    if (text === '' || this.isUnitOf(field, text)) return { unit: text }
    for (let cut = 0; cut <= words.length; cut++) {
      const [left, right] = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')]
      const [first, last] = [this.partOf(left), this.partOf(right)]
      if (first && (right === '' || this.isUnitOf(field, right) || looksLikeUnit(right)))
        return { part: first, unit: right }
      if (last && left !== '' && this.isUnitOf(field, left)) return { part: last, unit: left }
    }
    return looksLikeUnit(text) ? { unit: text } : undefined
  }

  /** A bare part, or a bare unit of failure rate such as "FIT" or "failures per year". */
  private unnamed(words: string[]): HeaderMeaning | undefined {
    const text = words.join(' ')
    const isRate = (unit: string): boolean => /^(fits?|fpmh|fail\w* ?(\/|per ).*)$/.test(unit)
    if (isRate(text)) return { field: 'failureRate', unit: text }
    const tail = this.tail(words, 'failureRate')
    if (!tail?.part) return undefined
    return isRate(tail.unit) ? { field: 'failureRate', ...tail } : tail
  }

  /** A bracket holds a unit, a part or the field's other name. Anything else counts as a unit, so that it is questioned. */
  private withBracket(meaning: HeaderMeaning, inside: string): HeaderMeaning {
    const { field, unit } = meaning
    if ((field && !isNumeric(field)) || inside === '' || (field && this.fieldOf(inside) === field)) return meaning
    if (field === 'shape' && /^(β|beta|k)$/.test(inside)) return meaning
    const part = this.isUnitOf(field, inside) || (!field && inside === 'min') ? undefined : this.partOf(inside)
    if (part) return { ...meaning, part }
    if (unit === 'min' && !meaning.part) return { ...meaning, part: 'low', unit: inside }
    const tail = this.tail(inside.split(' '), field)
    return {
      field,
      part: tail?.part ?? meaning.part,
      unit: unit === inside ? unit : `${unit} ${tail?.unit ?? inside}`.trim(),
    }
  }
}

function looksLikeUnit(text: string): boolean {
  return /^(per |in |\/|%|[x*] ?\d|\d|e-?\d)/.test(text)
}

export function isNumeric(field: HeaderMeaning['field']): field is Parameters<typeof numericField>[0] {
  return field !== undefined && field !== 'item' && field !== 'description' && field !== 'type' && isNumericField(field)
}

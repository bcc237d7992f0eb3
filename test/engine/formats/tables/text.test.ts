import { describe, expect, it } from 'vitest'
import { LimitError, readComponentTable } from '@engine'
import { componentsOf, csv } from './support'

const PUMPS = [
  { id: 'P-101', name: 'Válvula, nord', kind: 'repairable', failureRate: 2.5e-5, repairTime: 12.5 },
  { id: '007', name: '2" cooler', kind: 'repairable', failureRate: 1.2e-4, repairTime: 36 },
]
const CLEAN = 'id,name,failure rate,repair time\nP-101,"Válvula, nord",2.5e-5,12.5\n007,"2"" cooler",0.00012,36\n'
const EUROPEAN =
  'Station 4;;;\r\n;;;\r\nTAG;Description;λ (1/h);MTTR\r\nP-101;Válvula, nord;2,5E-05;12,5\r\n;;;\r\n007;2" cooler;0,00012;36'

describe('a table saved as text', () => {
  it.each<[string, Uint8Array]>([
    ['plainly', Buffer.from(CLEAN)],
    ['with a byte-order mark and a sep= line', Buffer.from(`\ufeffsep=,\r\n${CLEAN}`)],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in a Windows code page', Buffer.from(CLEAN, 'latin1')],
    ['with a row of dashes for units', Buffer.from(CLEAN.replace('\n', '\n,,-,-\n'))],
    ['between code fences', Buffer.from(`\`\`\`csv\n${CLEAN}\`\`\``)],
    ['with the line ends of an old Mac', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    ['with a space after each comma', Buffer.from(CLEAN.replace(/,(?! )/g, ', '))],
    ['with a title, semicolons and decimal commas', Buffer.from(EUROPEAN)],
    ['with tabs and decimal commas', Buffer.from(EUROPEAN.replaceAll(';', '\t'))],
    ['with an apostrophe that keeps the zeros', Buffer.from(CLEAN.replace('007', "'007"))],
    ['with a formula that keeps the zeros', Buffer.from(CLEAN.replace('007', '="007"'))],
    ['with its header again and a total', Buffer.from(`${CLEAN}${CLEAN.split('\n')[0]}\nTotal,,1.45e-4,\n`)],
  ])('reads the same %s', async (_, bytes) => {
    expect(await componentsOf(bytes)).toEqual(PUMPS)
  })

  it('keeps the letters of UTF-8 to which a line in a code page was added', async () => {
    const bytes = Buffer.concat([Buffer.from('Tag,Name\nP,Kühler Süd\n'), Buffer.from('V,Válvula', 'latin1')])
    expect(await componentsOf(bytes)).toMatchObject([{ name: 'Kühler Süd' }, { name: 'Válvula' }])
  })

  it('says when it assumes a code page, and takes another', async () => {
    const bytes = Buffer.from('Tag,Name,Rate\nP,\xc8erpadlo,1e-3', 'latin1')
    expect((await readComponentTable(bytes)).problems).toMatchObject([{ code: 'encoding-assumed' }])
    expect(await readComponentTable(bytes, { encoding: 'windows-1250' })).toMatchObject({
      components: [{ name: 'Čerpadlo' }],
      problems: [],
    })
  })
})

describe('headers and units', () => {
  it.each<[string, object]>([
    ['Tag,Failure rate (per year),MTTR (days)|P,0.876,0.5', { failureRate: 1e-4, repairTime: 12 }],
    ['Tag,λ [FIT],MTTR [min]|P,1000,30', { failureRate: 1e-6, repairTime: 0.5 }],
    ['Tag,Failures per 10⁶ h,Repair hours|P,25,4', { failureRate: 2.5e-5, repairTime: 4 }],
    ['Tag,Failure rate (x10^-6/h),MTTR/h|P,3,4', { failureRate: 3e-6, repairTime: 4 }],
    ['Tag,Annual failure rate,Estimated MTTR|P,0.876,1:30:00', { failureRate: 1e-4, repairTime: 1.5 }],
    ['Tag,Failure rate (%/1000 h)|P,1', { kind: 'rate', failureRate: 1e-5 }],
    ['Tag,MTBF (million hours)|P,2', { failureRate: 5e-7 }],
    ['Tag,MTBF low,MTBF,MTBF high|P,1000,2000,4000', { failureRate: [2.5e-4, 5e-4, 1e-3] }],
    ['Tag,MTBF,Failure rate|P,1000,0.001', { failureRate: 1e-3 }],
    ['Tag;MTBF;MTTR|P;100.000;8,5', { failureRate: 1e-5, repairTime: 8.5 }],
    ['Tag,Failure rate (FIT),MTTR (h)|P,0.876 /yr,45 min', { failureRate: 1e-4, repairTime: 0.75 }],
    ['Tag,Rate,Unit,MTTR,Unit|P,100,FIT,45,min', { failureRate: 1e-7, repairTime: 0.75 }],
    ['Tag,Rate,MTTR|,FIT,d|P,100,2', { failureRate: 1e-7, repairTime: 48 }],
    ['Tag,Rate (FIT),,,MTTR|,low,likely,high,|P,1,2,3,4', { failureRate: [1e-9, 2e-9, 3e-9], repairTime: 4 }],
    ['Tag,Rate,Low,High,MTTR min,MTTR max|P,2,1,3,4,5', { failureRate: [1, 2, 3], repairTime: [4, 5] }],
    ['Tag,Rate,EF|P,1e-3,3', { failureRate: { value: 1e-3, errorFactor: 3 } }],
    ['Tag,Rate,Uncertainty (%)|P,1e-3,15', { failureRate: { value: 1e-3, spread: 0.15 } }],
    ['Tag,Probability (%)|P,5', { kind: 'probability', probability: 0.05 }],
    ['Tag,Probability (%)|P,5%', { probability: 0.05 }],
    ['Tag,Probability|P,fairly low', { probability: { possibility: { term: 'fairly low' } } }],
    ['Tag;Rate|P;"(1,5e-4; 2e-4; 4e-4)"', { failureRate: [1.5e-4, 2e-4, 4e-4] }],
    ['Tag,λDU (FIT),Proof test interval (months),PTC (%)|P,100,12,90', { testInterval: 8760, testCoverage: 0.9 }],
    ['Tag,Eta (h),Beta|P,1000,1.5', { kind: 'weibull', scale: 1000, shape: 1.5 }],
    ['Kennzeichen;Ausfallrate [1/a];Reparaturzeit [Std.]|P;0,876;8', { failureRate: 1e-4, repairTime: 8 }],
    ['Failure rates per year|Tag,Rate (per year)|P,0.876', { failureRate: 1e-4 }],
    ['Repair times in a plant|Tag,Rate,MTTR|P,1e-3,4', { repairTime: 4 }],
  ])('%s', async (lines, expected) => {
    expect(await componentsOf(csv(lines))).toMatchObject([{ id: 'P', ...expected }])
  })

  it('says so when an empty repair time makes a component one that is never repaired', async () => {
    expect(await readComponentTable(csv('Tag,Rate,MTTR|P,1e-3,'))).toMatchObject({
      components: [{ kind: 'rate' }],
      problems: [{ code: 'no-repair-time' }],
    })
  })

  it('keeps a component whose values are still to come, and names what it leaves out', async () => {
    const { components, problems } = await readComponentTable(csv('Name,Rate,Cost|Pump A,1e-3,5|Pump B|Source: OREDA'))
    expect(components).toEqual([
      { id: 'Pump A', kind: 'rate', failureRate: 1e-3 },
      { id: 'Pump B', kind: 'rate' },
    ])
    expect(problems.map(({ message }) => message).join('\n')).toMatch(/for Pump B.*\n.*“Cost”.*\n.*“Source: OREDA”/)
  })
})

describe('what is ambiguous or wrong', () => {
  it.each<[string, RegExp]>([
    ['Tag;Rate;MTTR|P;1,234;8', /B2 \(P, failure rate\): “1,234” could be 1234/],
    ['Tag;MTBF|P;100.000', /B2 .*could be 100000/],
    ['Tag,Rate|P,see note|Q,#N/A', /B2 .*see note.*\n.*B3 .*#N\/A/],
    ['Tag,Rate,MTTR|P,1e-3,01/02/2024', /C2 .*01\/02\/2024/],
    ['Tag,Rate,MTTR|P,1e-3,12:30', /C2 .*12:30/],
    ['Tag,Rate|P,n/a', /B2 .*not a value/],
    ['Tag,Probability|P,5', /B2 .*from 0 to 1/],
    ['Tag,Rate low,Rate high|P,2,1', /out of order/],
    ['Tag,MTBF,Rate|P,1000,0.002', /B2 .*disagrees/],
    ['Tag,Rate|P,1|P,2', /A3: the id P is also in cell A2/],
    ['Tag,Rate|,1', /A2 is empty/],
    ['Tag,Rate,MTTR|P,1,5,4', /D2 .*split wrongly/],
    ['Tag,Rate,MTTR,Notes|P,0,001,4', /C2 .*split wrongly/],
    ['Tag,Low,High|P,1,2', /Column B .*does not say what/],
    ['Tag,Failure rate (per km)|P,1', /Column B .*per km/],
    ['ID,Tag,Rate|1,P,1', /both give the id/],
    ['Failure rates per million hours|Tag,Rate|P,1', /A1 mentions the unit “per million hours”/],
    ['Tag,Rate,MTTR|P,1,4|Note: times in minutes', /A3 mentions the unit “minutes”, but column C/],
    ['Tag,Name,Rate|P,"open,1', /Row 2: a quoted cell/],
    ['P,1e-3,4', /No row is a header/],
    ['<html><table>', /web page/],
    ['', /empty/],
  ])('%s is refused', async (lines, message) => {
    await expect(componentsOf(csv(lines))).rejects.toThrow(message)
  })

  it('is settled by the decimal mark that the user chooses', async () => {
    const bytes = csv('Tag;MTBF|P;1.000')
    expect(await componentsOf(bytes, { decimalMark: ',' })).toMatchObject([{ failureRate: 1e-3 }])
    expect(await componentsOf(bytes, { decimalMark: '.' })).toMatchObject([{ failureRate: 1 }])
  })
})

describe('a long table', () => {
  it('is read to its end however many warnings it raises', async () => {
    const rows = Array.from({ length: 1500 }, (_, at) => `Note: ${at}|P${at},1e-3`)
    const { components, problems } = await readComponentTable(csv(`Tag,Rate|${rows.join('|')}`))
    expect(components).toHaveLength(1500)
    expect(problems.at(-1)!.message).toBe('There are 500 more warnings.')
  })

  it('is refused past the limit of cells, even in one row', async () => {
    await expect(componentsOf(Buffer.alloc(9e6, ','))).rejects.toThrow(LimitError)
  })
})

import { parseArgs, type ParseArgsConfig } from 'node:util'
import { DEFAULT_PARTS, EXTRA_PARTS } from '@engine'

export const HELP = `Frel: plant reliability with imprecise data

Usage:
  frel analyze FILE… [options]     analyse one model of a .frel project or an Open-PSA .xml model
  frel convert IN… OUT             convert by extension; OUT "-" prints the .frel
  frel report FILE --out OUT.html  write the report as one self-contained page

Options of analyze:
  --model ID          the model, or an Open-PSA top gate (default: the first)
  --time T            the mission time, in the project's unit or with its own, as in "2 yr"
  --method METHOD     exact (default) or classic
  --alpha 0,0.5       the α levels (default: 0, 0.1 … 1)
  --only PARTS        a comma list of ${DEFAULT_PARTS.join(', ')};
                      and, only when named, ${EXTRA_PARTS.join(', ')}
  --cut-sets N        how many cut and path sets to list (default: 100)
  --scenario ID       apply one of the project's scenarios
  --node-budget N     the most decision-diagram nodes to allow
  --json              print the result as JSON

Options of convert (.frel, .xml, .csv, .tsv, .txt, .xlsx):
  --model ID          the tree or diagram to export as Open-PSA (default: all)
  --time T            the mission time of an Open-PSA model (default: 8760 h)
  --fuzzy-deviates    turn Open-PSA deviates into fuzzy values, not their means
  --sheet NAME        the sheet of a workbook to read
  --encoding NAME     the code page of a text table, such as windows-1250
  --decimal-mark M    point or comma, where a table does not settle it

Options of report:
  --model ID          a model to include; may be repeated (default: all)
  --scenario ID       a scenario to compare; may be repeated (default: all)
  --sections NAMES    a comma list of the sections to include
  --paper SIZE        A4 (default) or Letter
  --digits N          significant digits shown
  --time, --method    as for analyze

  --help, --version

Exit status: 0 an answer; 2 bad input or usage; 3 past a stated limit.
`

/** The command line itself is wrong. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>
type Parsed<Given extends Options> = ReturnType<typeof parseArgs<{ options: Given; allowPositionals: true }>>

/** Node takes a negative number after an option for another option; joined to it, the value reaches its own check. */
function joinNegativeValues(words: string[]): string[] {
  return words.reduce<string[]>((joined, word) => {
    const isValue = /^-[\d.]/.test(word) && /^--[^=]+$/.test(joined.at(-1) ?? '')
    return isValue ? [...joined.slice(0, -1), `${joined.at(-1)}=${word}`] : [...joined, word]
  }, [])
}

export function parseWords<Given extends Options>(words: string[], options: Given): Parsed<Given> {
  try {
    return parseArgs({ args: joinNegativeValues(words), options, allowPositionals: true })
  } catch (thrown) {
    throw new UsageError(`${(thrown as Error).message.split(/\.\s/)[0]}.`)
  }
}

import { analyze, resultToJson } from '@engine'
import { aboutFile } from './failure'
import { print, withProgress } from './output'
import { readInput } from './readInput'
import { REQUEST_OPTIONS, requestFrom } from './request'
import { resultAsText } from './resultText'
import { parseWords, UsageError } from './usage'

export async function analyzeCommand(words: string[]): Promise<void> {
  const { values, positionals: paths } = parseWords(words, { ...REQUEST_OPTIONS, json: { type: 'boolean' } })
  if (paths.length === 0) throw new UsageError('Name the file to analyse.')
  const { project, problems } = await readInput(paths, values)
  const request = requestFrom(values, project.timeUnit)
  const result = await aboutFile(paths.join(', '), () =>
    withProgress((onProgress) => analyze(project, request, { onProgress })),
  )
  const fileWarnings = problems.map(({ severity: _severity, ...warning }) => warning)
  result.warnings = [...fileWarnings, ...result.warnings]
  print(`${values.json ? resultToJson(result) : resultAsText(result, project)}\n`)
}

import { checkLogic } from '../logic/checkLogic'
import { checkMarkov } from '../markov/checkMarkov'
import { checkJudgement } from '../project/checkJudgement'
import { distinctProblems, error, isError, LimitError, type ItemRef, type Problem } from '../project/problems'
import { Study } from '../project/study'
import type { Project } from '../project/types'
import { checkTargets } from '../whatIf/checkTargets'
import { checkScenarios } from '../whatIf/scenario'
import { timeProblems } from './settings'

/** Everything that is wrong or odd in a project, errors first, without solving anything. */
export function checkProject(project: Project): Problem[] {
  const study = new Study(project)
  const noteLimit = (item: ItemRef, check: () => void): void => {
    try {
      check()
    } catch (thrown) {
      if (!(thrown instanceof LimitError)) throw thrown
      study.problems.push(error('limit', thrown.message, item))
    }
  }
  for (const component of project.components) {
    study.component(component.id)
    noteLimit({ kind: 'component', id: component.id }, () => study.componentParameters(component))
  }
  for (const model of project.models) {
    study.model(model.id)
    study.problems.push(...timeProblems(model.time, model))
    noteLimit({ kind: 'model', id: model.id }, () =>
      model.kind === 'markov' ? checkMarkov(study, model) : checkLogic(study, model),
    )
  }
  noteLimit({ kind: 'project', id: '' }, () => {
    for (const problem of [...checkJudgement(project), ...checkScenarios(project), ...checkTargets(project)])
      study.problems.push(problem)
  })
  const problems = distinctProblems(study.problems)
  return [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))]
}

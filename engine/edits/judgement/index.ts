export {
  addExpert,
  deleteExpert,
  nextExpertName,
  opinionCount,
  opinionOf,
  panelIn,
  seatKey,
  seatOf,
  setCombination,
  setOpinion,
  type Seat,
} from './panels'
export { opinionContext, questionnaire, questionsOf, takeAnswers, type Question } from './questionnaire'
export { withEntry } from './records'
export {
  addRuleBase,
  addRuleInput,
  deleteRuleBase,
  deleteRuleInput,
  fillCombinations,
  renameRuleInput,
  renameRuleSet,
  ruleBaseUses,
  setRuleSet,
} from './ruleBases'
export { addScale, deleteScale, editableScale, renameTerm, setTerm, termUses } from './scales'

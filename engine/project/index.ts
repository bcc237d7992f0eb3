export { blockAt, formOfBlock, freeJunction, holderOf, junctionsOf, listBlocks } from './blocks'
export {
  COMPONENT_FIELDS,
  COMPONENT_KINDS,
  FIELDS,
  fieldsOf,
  isValueField,
  type DataField,
  type ValueField,
} from './componentFields'
export { LIMITS } from './limits'
export {
  error,
  InputError,
  isError,
  LimitError,
  quote,
  refuse,
  type ItemKind,
  type ItemRef,
  type Problem,
} from './problems'
export type * from './types'
export { newProject } from './newProject'
export { convertDuration, tidy, TIME_UNITS } from './units'
export { own } from './unknownData'

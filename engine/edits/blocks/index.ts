export { copyBlock, pasteBlock } from './copying'
export { treeToDiagram } from './fromTree'
export {
  groupBlocks,
  linksOnceWired,
  nameGroup,
  setGroupForm,
  setGroupVote,
  ungroupBlocks,
  type GroupForm,
} from './grouping'
export { addLink, changeLink, renameJunction } from './links'
export { addBlock, deleteBlocks, moveBlock, replaceBlock, shiftBlock, type Joining } from './placing'
export { diagramToTree } from './toTree'

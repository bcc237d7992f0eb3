import type { Project } from '../project/types'
import { readGathered, type GatheredFile } from './openPsa/gathered'
import type { OpenPsaOptions } from './openPsa/read'
import { previewTable, type TableChoices } from './tables/preview'

/** Reading another tool's file may take long, so a host does it away from its window. */
export const formatJobs = {
  previewTable: ({ bytes, choices, project }: { bytes: Uint8Array; choices: TableChoices; project: Project }) =>
    previewTable(bytes, choices, project),
  readOpenPsa: ({ files, options }: { files: GatheredFile[]; options: OpenPsaOptions }) => readGathered(files, options),
}

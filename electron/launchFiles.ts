import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The files named on a command line, as absolute paths. `electron FOLDER FILE` names the app's folder first. */
export function filesNamedIn(argv: string[], workingFolder: string, appFolderFirst: boolean): string[] {
  return argv
    .slice(1)
    .filter((arg) => !arg.startsWith('-'))
    .slice(appFolderFirst ? 1 : 0)
    .map((arg) => (arg.startsWith('file:///') ? fileURLToPath(arg) : resolve(workingFolder, arg)))
}

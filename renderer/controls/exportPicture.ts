import { host } from '@/host'
import { notify } from '@/store'

/** Asks where to save, under the dialog title `title`, and says when it is done. */
export async function exportPicture(
  title: string,
  name: string,
  extension: string,
  content: string | Uint8Array,
): Promise<void> {
  const types = [{ name: `${extension.toUpperCase()} picture`, extensions: [extension] }]
  const saved = await host.files.export({ title, suggestedName: `${name}.${extension}`, types }, content)
  if (saved) notify(`Saved ${saved.name}.`, 'success')
}

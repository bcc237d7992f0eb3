/** The name with whatever Windows, macOS or Linux would refuse taken out. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').replace(/\s+/g, ' ')
  const dot = cleaned.lastIndexOf('.')
  const [stem, extension] = dot < 0 ? [cleaned, ''] : [cleaned.slice(0, dot), cleaned.slice(dot)]
  const short = [...stem.replace(/^[. ]+/, '')].slice(0, 60).join('').trim() || 'Untitled'
  return (/^(con|prn|aux|nul|com\d|lpt\d)$/i.test(short) ? `${short}_` : short) + extension
}

/** Lower case, without the dot. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? ''
}

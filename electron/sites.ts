/** Stored projects belong to the workbench's scheme and host: renaming either strands them. */
export const SCHEME = 'frel'

export interface Site {
  host: string
  contentPolicy: string
}

const NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'"

export const SITES = {
  workbench: {
    host: 'app',
    // Inline styles place the grid's cells and the diagram's nodes. Scripts come from the bundle alone.
    contentPolicy: `${NOTHING}; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:`,
  },
  engine: { host: 'engine', contentPolicy: `${NOTHING}; script-src 'self'` },
  print: { host: 'print', contentPolicy: `${NOTHING}; style-src 'unsafe-inline'; img-src data:; font-src data:` },
} satisfies Record<string, Site>

export function urlOf(site: Site, path: string): string {
  return `${SCHEME}://${site.host}/${path}`
}

/** Compares scheme and host, because Node gives every custom scheme the origin "null". */
export function isAt(url: string, site: Site): boolean {
  try {
    const { protocol, host } = new URL(url)
    return protocol === `${SCHEME}:` && host === site.host
  } catch {
    return false
  }
}

import { sha256 } from '@noble/hashes/sha2.js'
import { utf8ToBytes } from '@noble/hashes/utils.js'
import { clipLettering } from '../drawing/lettering'
import type { Project } from '../project/types'
import { FREL_VERSION } from '../version'
import { modelOf } from '../whatIf/compare'
import { cover } from './chapters/cover'
import { inputsChapter } from './chapters/inputs'
import { methodChapter } from './chapters/method'
import { modelChapter } from './chapters/model'
import { recordChapter } from './chapters/record'
import { isSummarisedInFull, summaryChapter } from './chapters/summary'
import { whatIfChapter } from './chapters/whatIf'
import type { ReportFindings } from './findings'
import { fingerprintOf } from './fingerprint'
import { markup, trusted, type Content } from './markup'
import { MARGIN, PAPERS, type Paper } from './paper'
import { FONTS, marginStyle, pageStyle, type RunningText } from './style'
import { Writer } from './writer'

export interface ReportDocument {
  title: string
  /** One self-contained page, which numbers its own pages where the browser has page-margin boxes. */
  html: string
  /** The same without those boxes, and Chromium's templates that do their work in any version of it. */
  forPdf: { html: string; header: string; footer: string }
}

const RUNNING_SIZE = 10

/** The policy allows this one style sheet and nothing else. */
function page(title: string, style: string, body: Content): string {
  const digest = btoa(String.fromCharCode(...sha256(utf8ToBytes(style))))
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-${digest}'; base-uri 'none'; form-action 'none'">
<meta name="generator" content="Frel ${FREL_VERSION}">
<title>${title}</title>
<style>${trusted(style)}</style>
</head>
<body>
<article class="report">
${body}</article>
</body>
</html>
`.source
}

/** Its lengths are shares of the page's width, since Chromium's versions scale a template differently. */
function marginTemplate(left: Content, right: Content, paper: Paper): string {
  const share = (millimetres: number): string => `${((100 * millimetres) / PAPERS[paper].width).toFixed(2)}cqw`
  const look = `display: flex; justify-content: space-between; padding: ${share(4)} ${share(MARGIN.side)}; font: ${share(2.7)} ${FONTS}; color: #555`
  return markup`<div style="width: 100%; container-type: inline-size"><div style="${look}"><span>${left}</span><span>${right}</span></div></div>`
    .source
}

/** `today` dates a report whose title block gives no date. */
export function writeReport(project: Project, findings: ReportFindings, today: string): ReportDocument {
  const writer = new Writer(project, findings.sections)
  const { study, plant, revision, date } = project.report ?? {}
  const title = study || project.title || 'Untitled study'
  const fingerprint = fingerprintOf(project)
  const studied = findings.models.map((found) => ({ ...found, model: modelOf(project, found.model) }))
  const isSummarised = writer.has('summary') && isSummarisedInFull(writer, studied)
  const chapters = [
    writer.has('summary') && summaryChapter(writer, studied, findings.warnings.length),
    writer.has('inputs') && inputsChapter(writer, studied),
    studied.map((one) => modelChapter(writer, one, !isSummarised)),
    whatIfChapter(writer, studied),
    writer.has('method') && methodChapter(writer, studied, findings.method),
    recordChapter(writer, studied, findings, fingerprint),
  ]
  const body = [cover(writer, { title, date: date || today, fingerprint }), chapters]

  const clipped = (parts: (string | undefined)[], share: number): string =>
    clipLettering(parts.filter(Boolean).join(' · ').replace(/\s+/g, ' '), writer.area.width * share, RUNNING_SIZE)
  const running: RunningText = {
    topLeft: clipped([title, plant], 0.62),
    topRight: clipped([revision && `Revision ${revision}`, date || today], 0.35),
    bottomLeft: `Frel ${FREL_VERSION} · inputs ${fingerprint.slice(0, 12)}`,
  }
  const style = pageStyle(writer.paper)
  const pageNumber = markup`Page <span class="pageNumber"></span> of <span class="totalPages"></span>`
  return {
    title,
    html: page(title, style + marginStyle(running), body),
    forPdf: {
      html: page(title, style, body),
      header: marginTemplate(running.topLeft, running.topRight, writer.paper),
      footer: marginTemplate(running.bottomLeft, pageNumber, writer.paper),
    },
  }
}

/** A moment's day where the machine stands, as 2025-01-31. */
export function localDate(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

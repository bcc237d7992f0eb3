import { FREL_VERSION } from '../../version'
import { markup, type Markup } from '../markup'
import { facts, type Writer } from '../writer'

const CHAPTERS_IN_ONE_COLUMN = 12

interface Identity {
  title: string
  date: string
  fingerprint: string
}

/** The title block and the contents. It is written last, when the chapters are known. */
export function cover({ project, contents }: Writer, { title, date, fingerprint }: Identity): Markup {
  const { plant, author, revision, checkedBy, approvedBy } = project.report ?? {}
  const signers = [
    ['Prepared', author],
    ['Checked', checkedBy],
    ['Approved', approvedBy],
  ].map(([role, name]) => markup`<tr><td><b>${role}</b></td><td>${name}</td><td></td><td></td></tr>`)
  const heads = ['Role', 'Name', 'Signature', 'Date'].map((head) => markup`<th scope="col">${head}</th>`)
  const chapters = contents.map(
    ({ number, title }) =>
      markup`<li><a href="#chapter-${number}"><span class="index">${number}</span> ${title}</a></li>`,
  )
  const block = facts([
    ['Plant', plant || '–'],
    ['Study', title],
    ['Author', author || '–'],
    ['Revision', revision || '–'],
    ['Date', date],
    ['Computed with', markup`Frel ${FREL_VERSION}, inputs <code>${fingerprint.slice(0, 12)}</code>`],
  ])
  return markup`<section class="cover">
<p class="kind">Reliability study</p>
<h1>${title}</h1>${plant && markup`<p class="plant">${plant}</p>`}
${block}
<table class="signatures"><thead><tr>${heads}</tr></thead><tbody>${signers}</tbody></table>
<nav><h2>Contents</h2><ol class="${contents.length > CHAPTERS_IN_ONE_COLUMN && 'many'}">${chapters}</ol></nav>
</section>\n`
}

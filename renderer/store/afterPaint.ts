/** A window that is hidden paints nothing. */
const LONGEST_WAIT_MS = 150

/** Runs the work once what has changed so far is on screen, and `delayMs` later. Gives the function that cancels it. */
export function afterPaint(work: () => void, delayMs = 0): () => void {
  let timer = setTimeout(begin, LONGEST_WAIT_MS)
  const frame = requestAnimationFrame(begin)

  function cancel(): void {
    cancelAnimationFrame(frame)
    clearTimeout(timer)
  }

  function begin(): void {
    cancel()
    timer = setTimeout(work, delayMs)
  }

  return cancel
}

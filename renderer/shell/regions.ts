const FOCUSABLE = ':is(button, input, select, textarea, a[href], [tabindex]):not(:disabled, [tabindex="-1"])'

/** Puts the focus where work in a part of the window starts: on its grid or canvas, or else its first control. */
export function focusRegion(region: Element | null | undefined): void {
  const first = ['[aria-current=page]', '[role=grid], [role=tree], [role=application]', FOCUSABLE]
    .map((selector) => region?.querySelector(selector))
    .find((element) => element?.matches(FOCUSABLE))
  const target = first ?? region
  if (target instanceof HTMLElement || target instanceof SVGElement) target.focus({ preventScroll: true })
}

export function focusTab(): void {
  focusRegion(document.getElementById('tab-content'))
}

export function focusNextRegion(step: 1 | -1): void {
  const regions = [...document.querySelectorAll('[data-region]')]
  const at = regions.findIndex((region) => region.contains(document.activeElement))
  focusRegion(regions.at((at + step) % regions.length))
}

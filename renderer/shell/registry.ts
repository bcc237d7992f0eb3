import type { Feature, FileHandler, TabKind } from './types'

let registered: Feature[] = []

export function registerFeatures(all: Feature[]): void {
  registered = all
}

export function features(): readonly Feature[] {
  return registered
}

/** What all features add to one place, in order. */
export function contributions<Part extends { order: number }>(of: (feature: Feature) => Part[] | undefined): Part[] {
  return registered.flatMap((feature) => of(feature) ?? []).sort((one, other) => one.order - other.order)
}

export function tabKind(name: string): TabKind | undefined {
  return registered.flatMap(({ tabs }) => tabs ?? []).find(({ kind }) => kind === name)
}

export function fileHandlers(): FileHandler[] {
  return registered.flatMap((feature) => feature.fileHandlers ?? [])
}

import type { ItemRef, Model, Project } from '@engine'
import type { Component } from 'vue'
import type { ChosenFile } from '@/host'

/** What an area adds to the workbench: the default export of `renderer/AREA/feature.ts`. Lists sort by `order`. */
export interface Feature {
  tabs?: TabKind[]
  navigator?: NavigatorSection[]
  panels?: BottomPanel[]
  inspector?: InspectorSection[]
  /** Called inside a `computed`, so the list may follow the stores. */
  commands?: () => Command[]
  fileHandlers?: FileHandler[]
  /** Opens the tab where an item stands. False when the item is not this area's. The frame then selects it. */
  reveal?: (item: ItemRef) => boolean
  /** Fills the window while no project is open. */
  startScreen?: Component
  /** Shown in the header: `start` beside the title, `end` at the right. */
  header?: { side: 'start' | 'end'; order: number; component: Component }[]
  /** Shown under the answer's figures. Props: `model`, and `result` with the part `measures`. */
  answer?: { order: number; component: Component }[]
  /** Runs once, in the frame's `setup`: stores and watchers may be used. */
  start?: () => void | Promise<void>
}

/** A tab of kind `faultTree`, `blockDiagram` or `markov` has the model's id, and makes that model the current one. */
export interface Tab {
  kind: string
  /** Empty for a kind that has only one tab. */
  id: string
}

export interface TabKind {
  kind: string
  icon: Component
  /** Undefined while the item does not exist, which hides the tab. */
  title: (id: string, project: Project) => string | undefined
  /** Takes the prop `id`. Only the active tab is mounted: keep what must outlast that in `useRemembered`. */
  component: Component
  /** Hides the bottom panels, and with `window` the inspector and the answer too. */
  fills?: 'column' | 'window'
}

export interface NavigatorEntry {
  label: string
  tab: Tab
  /** A count or a date, at the right. */
  detail?: string
  /** Marks the entry when this item has problems. */
  item?: ItemRef
  /** Marks the entry when any item of this kind has problems. */
  holds?: ItemRef['kind']
  /** Its context menu. F2 and Delete run the actions that have those shortcuts. */
  actions?: MenuEntry[]
}

/** Orders in use: Data 10, Fault trees 20, Block diagrams 30, Markov models 40. Sections of one title are merged. */
export interface NavigatorSection {
  title: string
  order: number
  entries: (project: Project) => NavigatorEntry[]
  /** The id of the command behind the section's + button. */
  add?: string
}

/** Orders in use: Problems 0, Table 10. */
export interface BottomPanel {
  id: string
  title: string
  order: number
  /** Shown while the current model is of one of these kinds; always when left out. */
  modelKinds?: Model['kind'][]
  when?: (model: Model, project: Project) => boolean
  badge?: () => { text: string; tone?: 'error' | 'warning' } | undefined
  /** Mounted only while it is in view. */
  component: Component
}

/** Orders in use: an item's own fields 10. */
export interface InspectorSection {
  id: string
  title?: string
  order: number
  /** Asked about the first selected item. With nothing selected, that is the current model. */
  when: (item: ItemRef, project: Project) => boolean
  /** Takes the prop `item`. */
  component: Component
}

export type MenuName = 'File' | 'Edit' | 'Insert' | 'View' | 'Analysis' | 'Help'

/** One object serves menu, shortcut, context menu, button and palette. */
export interface Command {
  id: string
  label: string
  icon?: Component
  /**
   * Such as `Mod+Shift+S`, `F2`, `Delete` or `G`. Commands may share one: the first that is enabled runs.
   * Without Mod, Alt or a function key it works only while the focus is in the tab and not in a text field.
   */
  shortcut?: string
  /** Works too, but is not shown. */
  otherShortcut?: string
  /** A line is drawn between groups. Within one, commands keep their order. */
  menu?: { name: MenuName; group: number; submenu?: string }
  /** Commands need an open project unless this is set. */
  withoutProject?: boolean
  enabled?: () => boolean
  checked?: () => boolean
  /** What it throws is shown to the user. */
  run: () => unknown
}

/** A command's id, an action of its own, a submenu, or `-` for a line. */
export type MenuEntry = string | Omit<Command, 'id'> | { label: string; entries: MenuEntry[] }

export interface FileHandler {
  /** As the Open dialog names the type. */
  name: string
  /** In lower case, without the dot. */
  extensions: string[]
  open: (files: ChosenFile[]) => void | Promise<void>
}

import { FIELDS, fieldsOf, isValueField, type ItemRef, type Value, type ValueField } from '@engine'
import { Diff, PencilRuler, Table2 } from '@lucide/vue'
import { ValueDialog } from '@/controls'
import { openDialog, useProjectStore, useViewStore, type Feature } from '@/store'
import { insertComponent, widenSelected } from './actions'
import { fieldTitle } from './cellEdits'
import ComponentInspector from './ComponentInspector.vue'
import ComponentRecord from './ComponentRecord.vue'
import ComponentTable from './ComponentTable.vue'
import { editComponent } from './editComponent'

const isComponent = ({ kind, id }: ItemRef): boolean => kind === 'component' && useProjectStore().componentsById.has(id)

/** The value under the cursor, or else the selected component's first. */
function selectedValue(): { id: string; field: ValueField; value: Value | undefined } | undefined {
  const item = useViewStore().selected
  const component = item?.kind === 'component' ? useProjectStore().componentsById.get(item.id) : undefined
  if (!component) return undefined
  const fields = fieldsOf(component.kind).filter(isValueField)
  const field = fields.find((name) => name === item?.field) ?? fields.at(0)
  return field && { id: component.id, field, value: component[field] }
}

async function drawValue(): Promise<void> {
  const selected = selectedValue()
  if (!selected) return
  const { id, field, value } = selected
  const edited = await openDialog<Value>(ValueDialog, {
    title: `${fieldTitle(field)} of ${id}`,
    label: fieldTitle(field),
    quantity: FIELDS[field].quantity,
    value,
  })
  if (edited !== undefined) editComponent(id, (draft) => (draft[field] = edited))
}

export default {
  tabs: [{ kind: 'components', icon: Table2, title: () => 'Components', component: ComponentTable }],
  navigator: [
    {
      title: 'Data',
      order: 10,
      entries: ({ components }) => [
        {
          label: 'Components',
          tab: { kind: 'components', id: '' },
          holds: 'component',
          detail: String(components.length),
        },
      ],
    },
  ],
  inspector: [
    { id: 'component', order: 10, when: isComponent, component: ComponentInspector },
    { id: 'component-record', order: 80, when: isComponent, component: ComponentRecord },
  ],
  commands: () => [
    {
      id: 'component.add',
      label: 'New component',
      menu: { name: 'Insert', group: 5 },
      run: () =>
        useViewStore().reveal({ kind: 'component', id: insertComponent(useProjectStore().project.components.length) }),
    },
    {
      id: 'component.draw',
      label: 'Draw the value in a form…',
      icon: PencilRuler,
      shortcut: 'F4',
      menu: { name: 'Edit', group: 80 },
      enabled: () => selectedValue() !== undefined,
      run: drawValue,
    },
    {
      id: 'component.widen',
      label: 'Give a spread, error factor or vague heights…',
      icon: Diff,
      shortcut: 'Mod+U',
      menu: { name: 'Edit', group: 80 },
      enabled: () => useViewStore().selection.some((item) => isComponent(item)),
      run: widenSelected,
    },
  ],
  reveal({ kind }) {
    if (kind === 'component') useViewStore().openTab('components')
    return kind === 'component'
  },
} satisfies Feature

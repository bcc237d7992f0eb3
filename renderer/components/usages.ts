import { componentUsages, newProject, type Usage } from '@engine'
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useProjectStore } from '@/store'

/** Where each component is used. A changed value leaves it as it is. */
export const useUsages = defineStore('usages', () => {
  const store = useProjectStore()
  const models = computed(() => store.project.models)
  const commonCauses = computed(() => store.project.commonCauses)
  const scenarios = computed(() => store.project.scenarios)
  const byId = computed(() =>
    componentUsages({
      ...newProject(),
      models: models.value,
      commonCauses: commonCauses.value,
      scenarios: scenarios.value,
    }),
  )
  return { of: (id: string): readonly Usage[] => byId.value.get(id) ?? [] }
})

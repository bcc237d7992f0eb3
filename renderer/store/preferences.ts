import { useLocalStorage, usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, watchEffect } from 'vue'
import { host } from '@/host'
import type { Theme } from '@/host/types'

/** What belongs to the user rather than to a project. */
export const usePreferences = defineStore('preferences', () => {
  const theme = useLocalStorage<Theme>('frel.theme', 'system')
  const sizes = useLocalStorage(
    'frel.sizes',
    { navigator: 196, side: 328, panels: 220, answerShare: 55 },
    { mergeDefaults: true },
  )
  const navigatorShown = useLocalStorage('frel.navigator', true)
  const sideShown = useLocalStorage('frel.side', true)
  const systemIsDark = usePreferredDark()
  const isDark = computed(() => (theme.value === 'system' ? systemIsDark.value : theme.value === 'dark'))

  watchEffect(() => host.window.setTheme(theme.value))
  watchEffect(() => (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'), { flush: 'sync' })

  return { theme, isDark, sizes, navigatorShown, sideShown }
})

import '@fontsource-variable/inter/wght.css'
import './shell/styles/tokens.css'
import './shell/styles/base.css'
import './shell/styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppFrame from './shell/AppFrame.vue'
import { registerFeatures } from './shell/registry'
import type { Feature } from './shell/types'
import { notifyFailure } from './store'

registerFeatures(Object.values(import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'default' })))

const app = createApp(AppFrame).use(createPinia())
app.config.errorHandler = (thrown) => {
  console.error(thrown)
  notifyFailure(thrown)
}
app.mount('#app')

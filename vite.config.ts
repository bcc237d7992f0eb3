import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig, normalizePath } from 'vite'
import { SITES } from './electron/sites.ts'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))
const ENGINE = normalizePath(here('engine')) + '/'

export default defineConfig({
  root: here('renderer'),
  plugins: [vue()],
  resolve: { alias: { '@engine': here('engine/workbench.ts'), '@': here('renderer') } },
  define: { __VUE_OPTIONS_API__: 'true', __VUE_PROD_DEVTOOLS__: 'false' },
  worker: { format: 'es' },
  build: {
    outDir: here('dist/renderer'),
    emptyOutDir: true,
    target: 'chrome114',
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    rolldownOptions: {
      input: [here('renderer/index.html'), here('renderer/host/workers/host.html')],
      // Importing an engine module does nothing by itself, so the hidden window loads only the few that it uses.
      treeshake: { moduleSideEffects: (id) => (normalizePath(id).startsWith(ENGINE) ? false : undefined) },
      // The engine imports some libraries late for the command's sake; the app may well have them already.
      checks: { ineffectiveDynamicImport: false },
    },
  },
  // Stored projects belong to the address, so the port never moves.
  preview: {
    host: '127.0.0.1',
    port: 47350,
    strictPort: true,
    cors: false,
    headers: { 'Content-Security-Policy': SITES.workbench.contentPolicy },
  },
})

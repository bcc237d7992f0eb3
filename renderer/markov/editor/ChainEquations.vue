<script setup lang="ts">
import { equationText, kolmogorovEquations, type MarkovModel } from '@engine'
import { Copy } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, EmptyState } from '@/controls'
import { host } from '@/host'
import { notify, runCommand, useProjectStore } from '@/store'

const props = defineProps<{ model: MarkovModel }>()
const MOST_SHOWN = 200

const store = useProjectStore()
const equations = computed(() => kolmogorovEquations(store.project, props.model, MOST_SHOWN))

async function copyAll(): Promise<void> {
  await host.clipboard.writeText(kolmogorovEquations(store.project, props.model).map(equationText).join('\n'))
  notify('The equations were copied as text.')
}
</script>

<template>
  <EmptyState v-if="equations.length === 0" title="No states yet" text="Each state will have its equation here." />
  <div v-else class="equations stack scroll padded" tabindex="0" role="group" aria-label="Kolmogorov equations">
    <div class="row">
      <p class="small muted spacer">
        Kolmogorov's forward equations. <var>P</var> is a state's probability, <var>λ</var> and <var>μ</var> are a
        component's failure and repair rates, and <var>q</var> is a transition's own value.
      </p>
      <AppButton label="Copy" :icon="Copy" @click="runCommand({ label: 'Copy equations', run: copyAll })" />
    </div>
    <p v-for="{ state, pieces } in equations" :key="state" class="equation">
      <template v-for="({ text, subscript, isSymbol }, at) in pieces" :key="at">
        <template v-if="isSymbol"
          ><var>{{ text }}</var
          ><sub>{{ subscript }}</sub></template
        >
        <template v-else>{{ text }}</template>
      </template>
    </p>
    <p v-if="model.states.length > MOST_SHOWN" class="small muted">
      These are the first {{ MOST_SHOWN }} of {{ model.states.length.toLocaleString('en') }}. Copy takes them all.
    </p>
  </div>
</template>

<style scoped>
.equations {
  height: 100%;
}
.equation {
  padding-left: 5em;
  font-size: 14px;
  text-indent: -5em;
}
var {
  font-family: 'Cambria Math', 'STIX Two Text', 'Times New Roman', serif;
  font-size: 1.1em;
}
sub {
  font-size: 10.5px;
  line-height: 0;
}
</style>

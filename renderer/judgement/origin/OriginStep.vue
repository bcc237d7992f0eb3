<script setup lang="ts">
import { formatShare, onisawaExponent, type Derivation } from '@engine'
import { computed } from 'vue'
import { ValueSparkline } from '@/controls'
import { showNumber } from '@/store'
import { layersText } from '../shapeText'

const props = defineProps<{ label: string; weight?: number; derivation: Derivation }>()

/** Onisawa's conversion, for each distinct corner. */
const conversion = computed(() => {
  if (props.derivation.form !== 'possibility') return undefined
  const { inner, outer } = props.derivation.sources[0].derivation.layers
  const corners = [...new Set([...outer.corners, ...inner.corners])].sort((x, y) => x - y)
  const exponents = corners.map(onisawaExponent)
  return [
    { title: 'Possibility s', numbers: corners },
    { title: 'K = 2.301 · ∛((1 − s)/s)', numbers: exponents },
    { title: 'Probability 10⁻ᴷ', numbers: exponents.map((exponent) => 10 ** -exponent) },
  ]
})
</script>

<template>
  <li class="step">
    <div class="row">
      <h3>{{ label }}</h3>
      <span v-if="weight !== undefined" class="badge accent">weight {{ formatShare(weight) }}</span>
      <span class="spacer" />
      <span class="value">{{ layersText(derivation.layers) }}</span>
      <ValueSparkline :layers="derivation.layers" />
    </div>
    <p v-if="derivation.form !== 'given' || derivation.description !== 'As entered'" class="small muted">
      {{ derivation.description }}
    </p>
    <table v-if="conversion" class="table small" aria-label="Conversion of each corner">
      <tbody>
        <tr v-for="{ title, numbers } in conversion" :key="title">
          <th scope="row">{{ title }}</th>
          <td v-for="(x, index) in numbers" :key="index" class="number">{{ showNumber(x) }}</td>
        </tr>
      </tbody>
    </table>
    <ul v-if="derivation.sources.length > 0">
      <OriginStep v-for="(source, index) in derivation.sources" :key="index" v-bind="source" />
    </ul>
  </li>
</template>

<style scoped>
.step {
  padding-top: 8px;
  list-style: none;
}
h3 {
  font-weight: 500;
}
.value {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
ul {
  margin: 4px 0 0 4px;
  padding-left: 14px;
  border-left: 2px solid var(--border);
}
.table th {
  color: var(--text-muted);
  font-weight: 400;
}
</style>

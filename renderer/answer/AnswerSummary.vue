<script setup lang="ts">
import {
  answerInWords,
  formatNumber,
  headlineMeasure,
  isSearched,
  wholeBand,
  type AnalysisResult,
  type Model,
} from '@engine'
import { computed } from 'vue'
import { FuzzyPlot, type FuzzySeries } from '@/controls'
import { contributions } from '@/shell/registry'
import { useProjectStore } from '@/store'
import { useComparison } from './comparison'
import { measureWithUnit, methodName, rangeText } from './wording'

const props = defineProps<{ model: Model; result: AnalysisResult }>()
/** Unless the project says otherwise. */
const [NOMINAL_DIGITS, BAND_DIGITS] = [6, 3]
const [store, comparison] = [useProjectStore(), useComparison()]
const extras = contributions((feature) => feature.answer)

const headline = computed(() => {
  const name = headlineMeasure(props.result, props.model)
  const measure = name && props.result.measures?.[name]
  return name && measure && { name, measure, band: wholeBand(measure), label: measureWithUnit(name, props.result) }
})
const nominalDigits = computed(() => store.project.settings?.digits ?? NOMINAL_DIGITS)
const digits = computed(() => store.project.settings?.digits ?? BAND_DIGITS)
/** Every second piece is a number, which must not break at its minus or before its unit. */
const words = computed(() => answerInWords(props.result, props.model).split(/(\d[\d.]*(?:e-\d+| %| h\b))/))
const other = computed(() => {
  const measure = headline.value && comparison.differing(headline.value.name)
  return measure && { measure, band: wholeBand(measure), label: methodName(comparison.result?.method) }
})
const series = computed<FuzzySeries[]>(() => [
  ...(headline.value ? [{ label: methodName(props.result.method), measure: headline.value.measure }] : []),
  ...(other.value?.band && !comparison.stale ? [{ ...other.value, outline: true }] : []),
])
const marks = computed(() => {
  const { target } = props.model
  const x = target?.measure === headline.value?.name ? (target?.atLeast ?? target?.atMost) : undefined
  return typeof x === 'number' ? [{ label: 'Target', x }] : []
})
</script>

<template>
  <div v-if="headline" class="summary fill scroll" tabindex="0" role="group" aria-label="Summary of the answer">
    <p class="words" aria-live="polite">
      <span v-for="(piece, index) in words" :key="index" :class="{ whole: index % 2 }">{{ piece }}</span>
    </p>
    <dl class="figures">
      <div>
        <dt class="truncate" :title="headline.band ? 'With every input at its most plausible value' : headline.label">
          {{ headline.band ? 'Nominal' : headline.label }}
        </dt>
        <dd class="number nominal">{{ formatNumber(headline.measure.nominal, nominalDigits) }}</dd>
      </div>
      <div v-if="headline.band">
        <dt title="The whole band: every answer that the inputs allow">
          {{ methodName(result.method) }} range{{ isSearched(headline.measure) ? ', by search' : '' }}
        </dt>
        <dd class="number range">{{ rangeText(headline.band, digits) }}</dd>
      </div>
    </dl>
    <component :is="component" v-for="({ component }, index) in extras" :key="index" :model="model" :result="result" />
    <div v-if="headline.band" class="picture">
      <FuzzyPlot
        :label="headline.label"
        :x-label="headline.label"
        :series="series"
        :two-shapes="result.twoShapes"
        :marks="marks"
      />
    </div>
    <p v-else-if="!result.parameters" class="small muted">
      Every input is a plain number. Give one a range, such as 2e-4 ±15%, to see how sure the answer is.
    </p>
    <p v-else class="note warning">This method gives no range here; see the problems, or choose the exact method.</p>
    <dl v-if="headline.band || other" class="facts small">
      <div v-if="headline.band">
        <dt title="The centre of gravity of the shape above">Centroid</dt>
        <dd class="number">{{ rangeText(headline.measure.centroid, digits) }}</dd>
      </div>
      <div v-if="other" :class="{ stale: comparison.stale }">
        <dt title="Exact is the true range. Classic repeats the arithmetic of published studies, which can miss it.">
          {{ other.label }} gives
        </dt>
        <dd class="number">
          {{
            other.band
              ? rangeText(other.band, digits)
              : headline.band
                ? 'no range'
                : formatNumber(other.measure.nominal, nominalDigits)
          }}
        </dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.summary {
  gap: 5px;
  padding: 0 12px 6px;
}
.summary > * {
  flex-shrink: 0;
}
.words {
  overflow-wrap: anywhere;
}
.whole {
  white-space: nowrap;
}
.figures {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 8px;
  padding: 5px 10px;
  border-radius: 6px;
  background: var(--accent-soft);
}
.figures div {
  min-width: 0;
}
.figures div + div {
  text-align: right;
}
dt {
  color: var(--text-muted);
  font-size: var(--text-small);
}
.figures dd {
  line-height: 24px;
}
.nominal {
  font-size: 19px;
  font-weight: 650;
  letter-spacing: -0.01em;
}
.range {
  font-size: 13.5px;
  font-weight: 500;
}
.summary > .picture {
  flex: 1 0 110px;
  min-height: 0;
  max-height: 320px;
}
.facts,
.facts div {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0 5px;
}
</style>

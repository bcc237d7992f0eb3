<script setup lang="ts">
import {
  DEFAULT_SCALE,
  editableScale,
  nameOrId,
  nominalOf,
  onisawaExponent,
  renameTerm,
  resolveValue,
  scalesOf,
  setTerm,
  termUses,
} from '@engine'
import { Plus } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, ResultTable, TextField, type ResultColumn } from '@/controls'
import { confirmAction, runCommand, useProjectStore } from '@/store'
import { layersText } from '../shapeText'
import NamedShapes from './NamedShapes.vue'

interface Conversion {
  term: string
  centre: number
  exponent: number
  probability: string
}

const COLUMNS: ResultColumn<Conversion>[] = [
  { key: 'term', title: 'Word', value: ({ term }) => term },
  { key: 'centre', title: 'Centre s', value: ({ centre }) => centre },
  { key: 'exponent', title: 'K', value: ({ exponent }) => exponent },
  { key: 'atCentre', title: 'Probability at s', value: ({ exponent }) => 10 ** -exponent },
  { key: 'probability', title: 'Probability, corner by corner', value: ({ probability }) => probability },
]

const props = defineProps<{ id: string }>()
const store = useProjectStore()
const scale = computed(() => scalesOf(store.project).find(({ id }) => id === props.id) ?? DEFAULT_SCALE)

const conversions = computed<Conversion[]>(() =>
  Object.keys(scale.value.terms).flatMap((term) => {
    const { derivation } = resolveValue({ possibility: { term, scale: props.id } }, 'probability', store.project)
    if (!derivation) return []
    const centre = nominalOf(derivation.sources[0].derivation.layers)
    return { term, centre, exponent: onisawaExponent(centre), probability: layersText(derivation.layers) }
  }),
)

async function remove(word: string): Promise<void> {
  const uses = termUses(store.project, props.id, word).length
  const question = {
    title: `Delete “${word}”?`,
    message: `It is used ${uses === 1 ? 'once' : `${uses} times`}, and each use will be listed as a problem.`,
    action: 'Delete',
    danger: true,
  }
  if (uses === 0 || (await confirmAction(question)))
    store.edit('Delete word', (draft) => setTerm(draft, props.id, word, undefined))
}
</script>

<template>
  <div class="fill">
    <div class="toolbar">
      <p v-if="id === DEFAULT_SCALE.id" class="muted">Type any of these words where a value goes.</p>
      <template v-else>
        <TextField
          bare
          label="Name of the scale"
          :model-value="nameOrId(scale)"
          @update:model-value="
            (name) => store.edit('Rename scale', (draft) => (editableScale(draft, id).name = name.trim() || id))
          "
        />
        <p class="muted">Type a word where a value goes, or “{{ id }}: word” if another scale has it too.</p>
      </template>
      <span class="spacer" />
      <AppButton label="New scale…" :icon="Plus" tone="quiet" @click="runCommand('judgement.newScale')" />
    </div>
    <div class="grow scroll padded">
      <NamedShapes
        noun="word"
        axis="Possibility"
        :shapes="scale.terms"
        @rename="(from, to) => store.edit('Rename word', (draft) => renameTerm(draft, id, from, to))"
        @define="(word, value) => store.edit('Define word', (draft) => setTerm(draft, id, word, value))"
        @remove="remove"
      />
      <section v-if="conversions.length > 0" class="stack conversions">
        <h3>From a word to a probability</h3>
        <p class="small muted">
          “Low” does not mean 20 %. Onisawa’s formula turns each corner s of a word into the probability
          10<sup>−K</sup>, with K = 2.301 · ((1 − s)/s)<sup>1/3</sup>.
        </p>
        <ResultTable label="Conversion of each word" :rows="conversions" :columns="COLUMNS" />
      </section>
    </div>
  </div>
</template>

<style scoped>
.conversions {
  gap: 4px;
  margin-top: 8px;
}
sup {
  line-height: 0;
}
</style>

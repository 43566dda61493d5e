<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import { useStation } from '../../station/station-store';
import OperatorFields from './OperatorFields.vue';
import SaveBar from './SaveBar.vue';
import type { Draft } from './use-draft';

defineProps<{ draft: Draft<unknown> }>();
defineSlots<{ bar(): unknown; default(): unknown }>();

const station = useStation();
const fields = useTemplateRef('fields');
const inputs = (): HTMLInputElement[] => [...(fields.value?.querySelectorAll('input') ?? [])];
let beforeClick = new Set<HTMLInputElement>();

function noteInputs(): void {
  beforeClick = new Set(inputs());
}

/** What a button adds often lies below the window, where the click would seem to have done nothing. */
async function showAdded({ target }: MouseEvent): Promise<void> {
  if (!(target instanceof HTMLButtonElement)) return;
  await nextTick();
  const added = inputs().find((input) => !beforeClick.has(input));
  added?.closest('tr, section')?.scrollIntoView({ block: 'nearest' });
  added?.focus();
}
</script>

<template>
  <form class="stack" novalidate @submit.prevent="draft.save()">
    <div class="panel row screen-bar compact">
      <slot name="bar" />
      <SaveBar :draft="draft" />
    </div>
    <div
      ref="fields"
      class="scroll"
      :tabindex="station.mayOperate ? undefined : 0"
      @click.capture="noteInputs"
      @click="showAdded"
    >
      <OperatorFields><slot /></OperatorFields>
    </div>
  </form>
</template>

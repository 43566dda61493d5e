<script setup lang="ts">
import type { StationKind } from '@shared/api/state';
import { markerTextField } from '@shared/sessions/session';
import { fieldErrors } from '@shared/setup/fields';
import { formatUtcTime } from '@shared/units/format';
import { nextTick, ref, shallowRef, useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';
import { useSubmit } from './use-submit';

const station = useStation();
const notices = useNotices();
const [button, input] = [useTemplateRef('button'), useTemplateRef('input')];
const moment = shallowRef<{ station: StationKind; timeMs: number } | null>(null);
const text = ref('');

const { submit, refusal } = useSubmit(
  () => ({}),
  async () => {
    const marked = moment.value!;
    // With both hands busy, the time alone is worth keeping.
    const said = text.value.trim() || 'Mark';
    const [fault] = Object.values(fieldErrors(markerTextField, said));
    if (fault) throw new Error(fault);
    await station.call('session.saveMarker', {
      ...marked,
      seen: null,
      text: said,
      by: station.account ?? '',
    });
    notices.tell(`Marked ${formatUtcTime(marked.timeMs)} UTC.`);
    close();
  },
);

async function open(): Promise<void> {
  moment.value ??= { station: station.state!.kind, timeMs: station.state!.nowMs };
  await nextTick();
  input.value?.focus();
}

function close(): void {
  [moment.value, text.value, refusal.value] = [null, '', null];
  button.value?.focus();
}
</script>

<template>
  <div class="mark">
    <button
      ref="button"
      type="button"
      class="quiet"
      title="Note this moment in the log"
      :disabled="!station.reachable"
      :aria-expanded="moment !== null"
      @click="open"
    >
      Mark
    </button>
    <!-- Not modal, so that the alarms stay in view, and it marks the present even during a replay. -->
    <form
      v-if="moment"
      class="panel stack"
      aria-label="Mark this moment"
      @submit.prevent="submit"
      @keydown.stop
      @keydown.esc="close"
    >
      <label class="stack">
        <span
          >What happened at <strong>{{ formatUtcTime(moment.timeMs) }} UTC</strong>?</span
        >
        <input ref="input" v-model="text" autocomplete="off" />
      </label>
      <p v-if="refusal" class="critical" role="alert">{{ refusal }}</p>
      <div class="row">
        <button type="button" class="push" @click="close">Cancel</button>
        <button class="primary">Save marker</button>
      </div>
    </form>
  </div>
</template>

<style scoped>
.mark {
  position: relative;
}

.mark > .quiet {
  border-color: var(--line);
}

form {
  position: absolute;
  top: calc(100% + 0.7rem);
  right: 0;
  z-index: 10;
  width: 24rem;
  border-color: var(--line-strong);
  box-shadow: 0 0.4rem 1.2rem rgb(0 0 0 / 35%);
  white-space: normal;
}
</style>

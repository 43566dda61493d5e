<script setup lang="ts">
import { formatSeconds } from '@shared/scope/views/time-units';
import { formatFrequency, formatUtcDateTime } from '@shared/units/format';
import { ref } from 'vue';
import { useStation } from '../station/station-store';
import { useQuery } from '../station/use-query';
import { useNotices } from '../ui/notices';
import RemoveButton from '../ui/RemoveButton.vue';
import { useScopeLoader, type KeptCapture } from './loader-store';

const { archiveId, fromMs, toMs } = defineProps<{
  archiveId: number | null;
  fromMs: number;
  toMs: number;
  /** Without its heading. */
  bare?: boolean;
}>();
const emit = defineEmits<{ opened: [] }>();
defineSlots<{ empty?(): unknown }>();

const REFRESH_MS = 5000;

const station = useStation();
const notices = useNotices();
const loader = useScopeLoader();
const removals = ref(0);
const doomedId = ref<number | null>(null);
// A running session's end moves all the time, and must not blank the list.
const kept = useQuery(
  () => `${archiveId} ${fromMs} ${removals.value}`,
  () => station.call('scope.kept', { archiveId, fromMs, toMs }),
  () => REFRESH_MS,
);

const timeOf = ({ startMs }: KeptCapture): string =>
  startMs === null ? '' : `${formatUtcDateTime(startMs)} UTC`;

function open(capture: KeptCapture): void {
  void loader.openKept(capture, archiveId);
  location.hash = '#scope';
  emit('opened');
}

async function remove(keptId: number): Promise<void> {
  if (await notices.attempt(() => station.call('scope.remove', { keptId }))) removals.value++;
  doomedId.value = null;
}
</script>

<template>
  <section v-if="kept?.length">
    <h3 v-if="!bare">Kept captures</h3>
    <ul class="scroll" aria-label="Kept captures">
      <li v-for="capture in kept" :key="capture.keptId" class="row">
        <div class="grow">
          <div class="ellipsis">{{ capture.note || `Capture of ${capture.pathName}` }}</div>
          <div class="muted small ellipsis">
            {{ timeOf(capture) }} · {{ formatFrequency(capture.centerHz) }} ·
            {{ formatSeconds(capture.count / capture.sampleRateHz)
            }}{{ capture.simulated ? ' · simulated' : '' }}
          </div>
        </div>
        <template v-if="doomedId === capture.keptId">
          <button type="button" @click="remove(capture.keptId)">Remove for good</button>
          <button type="button" @click="doomedId = null">Leave it</button>
        </template>
        <template v-else>
          <button type="button" :aria-label="`Open the capture of ${timeOf(capture)}`" @click="open(capture)">
            Open
          </button>
          <RemoveButton
            v-if="station.mayOperate && archiveId === null"
            :name="`the capture of ${timeOf(capture)}`"
            @click="doomedId = capture.keptId"
          />
        </template>
      </li>
    </ul>
  </section>
  <slot v-else-if="kept" name="empty" />
</template>

<style scoped>
ul {
  max-height: 22rem;
}

li {
  padding: 0.3rem 0.2rem;
  border-bottom: 1px solid var(--line);
}
</style>

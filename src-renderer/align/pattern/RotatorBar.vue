<script setup lang="ts">
import { computed, onBeforeUnmount, watch } from 'vue';
import { useStation } from '../../station/station-store';
import AppIcon from '../../ui/AppIcon.vue';
import { useNotices } from '../../ui/notices';
import { formatPosition, TASK_NAMES } from './pattern-words';

const station = useStation();
const notices = useNotices();
const antenna = computed(() => station.state?.antenna);
const activity = computed(() => (antenna.value?.activity?.driving ? antenna.value.activity : null));
const trouble = computed(() => {
  if (antenna.value?.outcome?.kind === 'unconfirmed') return antenna.value.outcome.text;
  return activity.value && !station.reachable
    ? 'The station cannot be reached, and the antenna may still be moving. Stop it at its controller.'
    : null;
});

const stop = (): Promise<boolean> => notices.attempt(() => station.call('rotator.stop', {}));
const confirmAtRest = (): Promise<boolean> =>
  notices.attempt(() => station.call('rotator.confirmAtRest', {}));

function stopOnEscape({ key, repeat }: KeyboardEvent): void {
  if (key === 'Escape' && !repeat && (activity.value || trouble.value)) void stop();
}
// Captured, so that no dialog or field can keep the key to itself.
window.addEventListener('keydown', stopOnEscape, true);
onBeforeUnmount(() => window.removeEventListener('keydown', stopOnEscape, true));

// The bar goes when the motion does, and a fault must not go unseen on another screen.
watch(activity, (now, before) => {
  const outcome = antenna.value?.outcome;
  if (before && !now && outcome?.kind === 'fault')
    void notices.attempt(() => Promise.reject(new Error(outcome.text)));
});
</script>

<template>
  <section v-if="activity || trouble" class="row" :class="{ trouble }" aria-label="Antenna motion">
    <AppIcon :name="trouble ? 'critical' : 'warning'" />
    <strong v-if="trouble" role="alert">{{ trouble }}</strong>
    <template v-else-if="activity">
      <strong role="alert">Antenna moving</strong>
      <span>{{ TASK_NAMES[activity.task] }}: {{ activity.doing }}</span>
      <span v-if="antenna?.position" class="muted">{{ formatPosition(antenna.position) }}</span>
    </template>
    <span class="push" />
    <button v-if="!activity && station.mayOperate" type="button" @click="confirmAtRest">
      I see it at rest
    </button>
    <button type="button" class="stop" aria-keyshortcuts="Escape" @click="stop">
      Stop <small>Esc</small>
    </button>
  </section>
</template>

<style scoped>
section {
  gap: 1rem;
  padding: 0.3rem 0.7rem 0.3rem 1rem;
  border-bottom: 1px solid var(--line);
  background: var(--warning-wash);
  font-size: 1.1rem;
}

strong,
svg {
  color: var(--warning);
}

.trouble {
  --warning: var(--critical);
  background: var(--critical-wash);
}

.stop {
  flex: none;
  width: 12rem;
  min-height: 2.9rem;
  border-color: var(--critical-solid);
  background: var(--critical-solid);
  color: var(--on-critical);
  font-size: 1.45rem;
  font-weight: 700;
}

small {
  font-size: 0.9rem;
  font-weight: 400;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import StatusText from '../ui/StatusText.vue';
import { useCapture } from './capture-store';
import { useScopeLoader } from './loader-store';

const capture = useCapture();
const loader = useScopeLoader();
const triggered = computed(() => capture.form?.edge !== 'off');
</script>

<template>
  <div class="row" role="status" aria-label="Scope status">
    <template v-if="loader.loading && !capture.running?.repeats">
      <span class="ellipsis">Reading {{ loader.loading.origin.title }}</span>
      <progress :value="loader.loading.share()" aria-label="Reading" />
      <button v-if="!capture.running" type="button" class="link" @click="loader.cancel()">Cancel</button>
    </template>
    <StatusText v-else-if="capture.noTriggerCame" tone="warning">
      No trigger came. {{ capture.running ? 'Still trying.' : 'Change the level, or turn the trigger off.' }}
    </StatusText>
    <span v-else-if="capture.waiting" class="ellipsis">
      <strong>{{ triggered ? 'Waiting for trigger' : 'Capturing' }}.</strong>
      The analyzer is borrowed from its sweeps.
    </span>
    <span v-else-if="capture.running" class="ellipsis muted">The analyzer sweeps between captures.</span>
  </div>
</template>

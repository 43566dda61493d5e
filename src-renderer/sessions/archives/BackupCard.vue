<script setup lang="ts">
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import { useBackup } from './backup-store';

const station = useStation();
const backup = useBackup();
const historyName = computed(() => (station.state?.kind === 'demo' ? 'demo.sqlite' : 'station.sqlite'));
</script>

<template>
  <section class="panel stack" aria-label="Backup">
    <h2>Backup</h2>
    <p class="muted">
      One file with the whole history and the set-up, made while monitoring goes on. Accounts, sharing
      settings and imported archives are not in it.
    </p>
    <details class="muted">
      <summary>How to restore it</summary>
      <p>
        Quit Clearsky. Move every file whose name begins with {{ historyName }} out of the data folder. Copy
        the backup there as {{ historyName }}, and start again.
      </p>
    </details>
    <div v-if="backup.share !== null" class="row" role="status">
      <progress class="grow" :value="backup.share" aria-label="Backing up" />
      <button type="button" @click="backup.cancel">Cancel</button>
    </div>
    <div v-else class="row">
      <button type="button" :disabled="!station.isOperator" @click="backup.start">Back up now</button>
      <span v-if="!station.isOperator" class="muted">An operator can do this.</span>
    </div>
  </section>
</template>

<style scoped>
summary {
  cursor: pointer;
}

progress {
  accent-color: var(--accent);
}
</style>

<script setup lang="ts">
import type { SharingStatus } from '@shared/sharing/status';
import { computed } from 'vue';

const { listener } = defineProps<{ listener: SharingStatus['listener'] }>();

const job = computed(() => {
  if (!listener) return '';
  const { protocol, host } = new URL(listener.urls[0]!);
  return [
    'scrape_configs:',
    '  - job_name: clearsky',
    ...(protocol === 'https:' ? ['    scheme: https'] : []),
    ...(listener.signIn ? ['    basic_auth: { username: ACCOUNT, password_file: FILE }'] : []),
    `    static_configs: [{ targets: ['${host}'] }]`,
  ].join('\n');
});
</script>

<template>
  <section class="panel stack" aria-label="Prometheus">
    <h2>Prometheus</h2>
    <template v-if="listener">
      <p class="muted">
        Readings, alarms and link state are at <strong>{{ listener.urls[0] }}/metrics</strong>. For
        prometheus.yml:
      </p>
      <pre class="snippet">{{ job }}</pre>
    </template>
    <p v-else class="muted">Metrics are served while the station is shown to browsers.</p>
  </section>
</template>

<style scoped src="./snippet.css" />
<style scoped>
strong {
  color: var(--text);
  font-weight: 500;
}
</style>

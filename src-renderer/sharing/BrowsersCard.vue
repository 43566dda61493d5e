<script setup lang="ts">
import { clearTextWarning, isLoopback, type ServerSettings } from '@shared/sharing/settings';
import type { SharingStatus } from '@shared/sharing/status';
import { computed } from 'vue';
import { inUnit } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import TextField from '../ui/forms/TextField.vue';
import StatusText from '../ui/StatusText.vue';

const { status } = defineProps<{ status: SharingStatus }>();
const server = defineModel<ServerSettings>({ required: true });

/** Shown before saving, while it can still be heeded. */
const warning = computed(() => {
  const { enabled, host, certificateFile } = server.value;
  const foreseen = enabled && !status.setByFlags ? clearTextWarning(host, certificateFile !== '') : null;
  return foreseen ?? status.listener?.warning;
});
</script>

<template>
  <section class="panel stack" aria-label="Browsers">
    <div class="row">
      <h2>Browsers</h2>
      <label v-if="!status.setByFlags" class="check push">
        <input v-model="server.enabled" type="checkbox" />Show this station to browsers
      </label>
    </div>
    <template v-if="status.setByFlags">
      <p class="muted">
        This station runs without a window, so the flags of “clearsky serve” set its address, sign-in and TLS.
        <template v-if="!status.listener?.signIn"
          >To open it to the network, add an account and start it with:</template
        >
      </p>
      <pre v-if="!status.listener?.signIn" class="snippet">
clearsky serve --host 0.0.0.0 --tls-cert cert.pem --tls-key key.pem</pre>
    </template>
    <div v-else class="fields">
      <TextField
        v-model="server.host"
        label="Listen on"
        path="server.host"
        hint="0.0.0.0 is every network."
      />
      <NumberField v-model="server.port" label="Port" path="server.port" :notation="inUnit('')" />
      <TextField
        v-model="server.names"
        label="Other host names"
        path="server.names"
        placeholder="None"
        hint="An alias, or a proxy’s name."
      />
      <div class="files">
        <TextField
          v-model="server.certificateFile"
          label="TLS certificate"
          path="server.certificateFile"
          placeholder="Path of a PEM file"
        />
        <TextField
          v-model="server.keyFile"
          label="TLS key"
          path="server.keyFile"
          placeholder="Path of a PEM file"
        />
      </div>
      <label v-if="isLoopback(server.host)" class="check wide">
        <input v-model="server.signInOnLoopback" type="checkbox" />Demand a sign-in on this computer too
      </label>
    </div>
    <div class="outcome" role="status">
      <template v-if="status.listener">
        <StatusText tone="good">Open at {{ status.listener.urls.join(', ') }}</StatusText>
        <p class="muted small">
          {{ status.listener.viewers }} watching ·
          {{ status.listener.signIn ? 'A sign-in is demanded' : 'No sign-in, for this computer only' }}
        </p>
      </template>
      <span v-else class="muted">No port is open.</span>
    </div>
    <StatusText v-if="warning" tone="warning">{{ warning }}</StatusText>
  </section>
</template>

<style scoped src="./snippet.css" />
<style scoped>
.outcome {
  font-variant-numeric: normal;
}

.files {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: 1fr 1fr;
  gap: inherit;
}
</style>

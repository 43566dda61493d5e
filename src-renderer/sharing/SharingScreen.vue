<script setup lang="ts">
import { sharingSchema, type OutputName } from '@shared/sharing/settings';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import { inUnit } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import SaveBar from '../ui/forms/SaveBar.vue';
import TextField from '../ui/forms/TextField.vue';
import { useDraft } from '../ui/forms/use-draft';
import StatusText from '../ui/StatusText.vue';
import AccountsCard from './AccountsCard.vue';
import BrowsersCard from './BrowsersCard.vue';
import OutputCard from './OutputCard.vue';
import PrometheusCard from './PrometheusCard.vue';
import SecretField from './SecretField.vue';

const station = useStation();
const draft = useDraft(
  () => station.sharing!,
  sharingSchema,
  (edit) => station.call('sharing.save', edit),
);
const status = computed(() => station.sharingStatus!);
const outputs = computed(() => draft.value.outputs);
const inDemo = computed(() => station.sharing?.station === 'demo');

const isSaved = (name: OutputName): boolean =>
  JSON.stringify(outputs.value[name]) === JSON.stringify(station.sharing?.value.outputs[name]);
</script>

<template>
  <form class="stack" novalidate @submit.prevent="draft.save()">
    <div class="panel row screen-bar compact">
      <h2>Sharing</h2>
      <span class="muted">{{
        inDemo
          ? 'The demo keeps its own SNMP and webhook settings, so its alarms never reach your station’s receivers.'
          : 'Who can watch this station, and where its alarms go.'
      }}</span>
      <SaveBar :draft="draft" />
    </div>

    <div v-for="problem in status.problems" :key="problem" class="panel" role="alert">
      <StatusText tone="critical">{{ problem }}</StatusText>
    </div>
    <div class="grow scroll columns">
      <div class="stack">
        <BrowsersCard :model-value="draft.value.server" :status="status" />
        <AccountsCard class="rest" :accounts="status.accounts" />
      </div>
      <div class="stack">
        <OutputCard v-model="outputs.snmp.enabled" name="snmp" title="SNMP traps" :saved="isSaved('snmp')">
          <TextField
            v-model="outputs.snmp.host"
            class="wide"
            label="Receiver"
            path="outputs.snmp.host"
            placeholder="Name or IP address"
          />
          <NumberField
            v-model="outputs.snmp.port"
            label="UDP port"
            path="outputs.snmp.port"
            :notation="inUnit('')"
          />
          <SecretField
            v-model="outputs.snmp.community"
            label="Community (SNMPv2c)"
            path="outputs.snmp.community"
          />
          <label class="check wide beside">
            <input v-model="outputs.snmp.inform" type="checkbox" />Send informs, which the receiver confirms
          </label>
        </OutputCard>
        <OutputCard
          v-model="outputs.webhook.enabled"
          name="webhook"
          title="Webhook"
          :saved="isSaved('webhook')"
        >
          <TextField
            v-model="outputs.webhook.url"
            class="wide"
            label="URL to post JSON to"
            path="outputs.webhook.url"
            placeholder="https://"
          />
          <SecretField
            v-model="outputs.webhook.token"
            label="Bearer token"
            path="outputs.webhook.token"
            placeholder="None"
          />
        </OutputCard>
        <PrometheusCard class="rest" :listener="status.listener" />
      </div>
    </div>
  </form>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-rows: minmax(max-content, 1fr);
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0.7rem;
}

.columns :deep(.fields) {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}

.rest {
  flex: 1 0 auto;
}
</style>

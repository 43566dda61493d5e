<script setup lang="ts">
import { messageOf } from '@shared/errors';
import { PROTOCOLS } from '@shared/instruments/instrument-url';
import type { AnalyzerIdentity } from '@shared/instruments/sweep-settings';
import { instrumentSchema, type InstrumentSetup } from '@shared/setup/setup';
import { computed, ref, shallowRef, watch } from 'vue';
import { useStation } from '../station/station-store';
import FormField from '../ui/forms/FormField.vue';
import TextField from '../ui/forms/TextField.vue';
import StatusText from '../ui/StatusText.vue';
import type { Tone } from '../ui/tone';
import AddressFields from './AddressFields.vue';
import TrafficDialog from './TrafficDialog.vue';

defineProps<{ at: string }>();
const emit = defineEmits<{ remove: [] }>();
const instrument = defineModel<InstrumentSetup>({ required: true });

interface Report {
  tone: Tone;
  text: string;
  warnings?: string[];
}

const station = useStation();
const tested = shallowRef<Report | null>(null);
watch(
  () => instrument.value.url,
  () => (tested.value = null),
);

const showsTraffic = ref(false);
const takesCommands = computed(() =>
  Object.entries(PROTOCOLS).every(
    ([name, { takesStartupCommands }]) => takesStartupCommands || !instrument.value.url.startsWith(name),
  ),
);

const splitCommands = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
const commandsText = ref(instrument.value.startupCommands.join('\n'));
watch(commandsText, (text) => (instrument.value.startupCommands = splitCommands(text)));
watch(
  () => instrument.value.startupCommands.join('\n'),
  (stored) => stored === splitCommands(commandsText.value).join('\n') || (commandsText.value = stored),
);

const describe = ({ model, serialNumber }: AnalyzerIdentity): string =>
  serialNumber === '' ? model : `${model}, serial number ${serialNumber}`;

const running = computed<Report | null>(() => {
  const saved = station.setup?.value.instruments.find(({ id }) => id === instrument.value.id);
  const link = station.state?.links.find(({ instrumentId }) => instrumentId === instrument.value.id);
  if (!link || !station.reachable || saved?.url !== instrument.value.url) return null;
  if (link.problem) return { tone: 'critical', text: link.problem };
  if (link.status !== 'connected' || !link.identity)
    return { tone: 'idle', text: link.status === 'off' ? 'Not in use' : 'Connecting…' };
  return { tone: 'good', text: `Connected to ${describe(link.identity)}`, warnings: link.warnings };
});
const report = computed(() =>
  running.value?.tone !== 'idle' && running.value ? running.value : (tested.value ?? running.value),
);

async function test(): Promise<void> {
  const checked = instrumentSchema.pick({ url: true, startupCommands: true }).safeParse(instrument.value);
  if (!checked.success)
    return void (tested.value = { tone: 'critical', text: checked.error.issues[0]!.message });
  const pending = (tested.value = { tone: 'idle', text: 'Testing…' });
  const outcome = await station.call('instrument.test', checked.data).then(
    ({ identity, warnings }): Report => ({ tone: 'good', text: `Found ${describe(identity)}`, warnings }),
    (error: unknown): Report => ({ tone: 'critical', text: messageOf(error) }),
  );
  // The address may have been changed meanwhile.
  if (tested.value === pending) tested.value = outcome;
}
</script>

<template>
  <section class="panel stack" :aria-label="instrument.name">
    <div class="fields">
      <TextField v-model="instrument.name" label="Name" :path="`${at}.name`" />
      <AddressFields v-model="instrument.url" :path="`${at}.url`" />
      <FormField
        v-if="takesCommands || instrument.startupCommands.length > 0"
        v-slot="{ control }"
        class="wide"
        label="Start-up commands"
        :path="`${at}.startupCommands`"
        hint="Optional, such as LNB power. One a line, as in the manual."
      >
        <textarea
          v-model="commandsText"
          v-bind="control"
          :rows="Math.min(6, commandsText.split('\n').length)"
          spellcheck="false"
        />
      </FormField>
    </div>
    <div class="row">
      <button v-if="!running || running.tone === 'idle'" type="button" @click="test">Test connection</button>
      <div class="grow" role="status">
        <StatusText v-if="report" :tone="report.tone">{{ report.text }}</StatusText>
        <p v-for="warning in report?.warnings" :key="warning">
          <StatusText tone="warning">{{ warning }}</StatusText>
        </p>
      </div>
      <button type="button" @click="showsTraffic = true">Raw traffic</button>
      <TrafficDialog v-if="showsTraffic" :url="instrument.url" @close="showsTraffic = false" />
      <label class="check"><input v-model="instrument.enabled" type="checkbox" />In use</label>
      <button type="button" class="quiet" @click="emit('remove')">Remove analyzer</button>
    </div>
  </section>
</template>

<style scoped>
textarea {
  padding-top: 0.35rem;
  resize: none;
}
</style>

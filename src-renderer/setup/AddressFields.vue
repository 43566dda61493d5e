<script setup lang="ts">
import { computed, shallowRef, useId, watch } from 'vue';
import { useStation } from '../station/station-store';
import FormField from '../ui/forms/FormField.vue';
import { useNotices } from '../ui/notices';

defineProps<{ path: string }>();
const url = defineModel<string>({ required: true });

const CONNECTIONS = {
  'nra://': { label: 'Narda NRA, network', hint: 'Such as 192.168.128.128. Add :port unless it is 55555.' },
  'nra+serial:': { label: 'Narda NRA, serial', hint: null },
  'scpi://': {
    label: 'SCPI, network',
    hint: 'Keysight, R&S, Siglent. Add :5555 for Rigol, :9001 for Anritsu.',
  },
  'scpi+serial:': { label: 'SCPI, serial', hint: null },
  'tinysa:': { label: 'tinySA Ultra, USB', hint: null },
  'rtltcp://': {
    label: 'RTL-SDR, rtl_tcp',
    hint: 'Where rtl_tcp runs. Add :port unless it is 1234. Levels are uncalibrated.',
  },
};
type Scheme = keyof typeof CONNECTIONS;
const HAS_SCHEME = /^\s*([a-z_]+(:\/\/|\+serial:)|tinysa:)/i;

const station = useStation();
const notices = useNotices();
const listId = useId();
const ports = shallowRef<{ path: string; description: string }[] | null>(null);

const scheme = computed({
  get: () =>
    (Object.keys(CONNECTIONS) as Scheme[]).find((each) => url.value.toLowerCase().startsWith(each)) ??
    'nra://',
  set: (chosen) => (url.value = chosen),
});
const serial = computed(() => CONNECTIONS[scheme.value].hint === null);
const address = computed({
  get: () =>
    url.value.toLowerCase().startsWith(scheme.value) ? url.value.slice(scheme.value.length) : url.value,
  // A whole URL may be pasted.
  set: (typed) => (url.value = HAS_SCHEME.test(typed) ? typed.trim() : scheme.value + typed),
});
const portsHint = computed(() => {
  if (ports.value === null) return undefined;
  const found =
    ports.value.length === 0
      ? 'No serial port was found. You can type its path.'
      : `Found: ${ports.value.map((port) => port.path).join(', ')}.`;
  return scheme.value === 'scpi+serial:' ? `${found} Add ?baud=19200 or the like unless it is 9600.` : found;
});

function listPorts(): void {
  void notices.attempt(async () => (ports.value = await station.call('instrument.listSerialPorts', {})));
}
watch(serial, (now) => now && station.mayOperate && listPorts(), { immediate: true });
</script>

<template>
  <FormField v-slot="{ control }" label="Connection" path="">
    <select v-model="scheme" v-bind="control">
      <option v-for="({ label }, value) in CONNECTIONS" :key="value" :value="value">{{ label }}</option>
    </select>
  </FormField>
  <FormField
    v-slot="{ control }"
    class="wide"
    :label="serial ? 'Serial port' : 'Address'"
    :path="path"
    :hint="CONNECTIONS[scheme].hint ?? portsHint"
  >
    <input
      v-model="address"
      v-bind="control"
      :list="serial ? listId : undefined"
      autocomplete="off"
      spellcheck="false"
      @focus="serial && listPorts()"
    />
    <datalist :id="listId">
      <option v-for="port in ports" :key="port.path" :value="port.path">{{ port.description }}</option>
    </datalist>
  </FormField>
</template>

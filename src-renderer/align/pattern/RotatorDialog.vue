<script setup lang="ts">
import { AXES } from '@shared/antenna/cut';
import { rotatorSettingsSchema, ROTCTLD_PORT, type RotatorSettings } from '@shared/antenna/rotator';
import { messageOf } from '@shared/errors';
import { reactive, ref } from 'vue';
import { useStation } from '../../station/station-store';
import { inUnit } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import TextField from '../../ui/forms/TextField.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import StatusText from '../../ui/StatusText.vue';
import { AXIS_NAMES, DEGREES } from './pattern-words';
import { useChecked } from './use-checked';

const emit = defineEmits<{ close: [] }>();

const station = useStation();
const settings = reactive<RotatorSettings>(
  structuredClone(station.state?.antenna.rotator) ?? {
    address: { host: '', port: ROTCTLD_PORT },
    limits: { azimuth: { minDeg: NaN, maxDeg: NaN }, elevation: { minDeg: NaN, maxDeg: NaN } },
    toleranceDeg: 0.1,
  },
);
const isValid = useChecked(rotatorSettingsSchema, () => settings);
const connecting = ref(false);
const problem = ref<string | null>(null);

async function save(): Promise<void> {
  if (connecting.value || !isValid()) return;
  [connecting.value, problem.value] = [true, null];
  try {
    await station.call('rotator.save', rotatorSettingsSchema.parse(settings));
    emit('close');
  } catch (error) {
    problem.value = messageOf(error);
  }
  connecting.value = false;
}
</script>

<template>
  <ModalDialog
    title="Rotator"
    :action="connecting ? 'Connecting…' : 'Connect and save'"
    @confirm="save"
    @cancel="emit('close')"
  >
    <p class="muted">
      {{
        settings.address
          ? 'Clearsky reads and turns the antenna through Hamlib’s rotctld.'
          : 'The demo’s rotator turns the practice dish.'
      }}
      Set limits that keep the dish and its cables clear of everything. Saving moves nothing.
    </p>
    <div class="fields">
      <template v-if="settings.address">
        <TextField v-model="settings.address.host" label="Host" path="address.host" />
        <NumberField
          v-model="settings.address.port"
          label="Port"
          path="address.port"
          :notation="inUnit('')"
        />
      </template>
      <template v-for="axis in AXES" :key="axis">
        <NumberField
          v-model="settings.limits[axis].minDeg"
          :label="`${AXIS_NAMES[axis]} from`"
          :path="`limits.${axis}.minDeg`"
          :notation="DEGREES"
        />
        <NumberField
          v-model="settings.limits[axis].maxDeg"
          :label="`${AXIS_NAMES[axis]} to`"
          :path="`limits.${axis}.maxDeg`"
          :notation="DEGREES"
        />
      </template>
      <NumberField
        v-model="settings.toleranceDeg"
        label="Stops within"
        path="toleranceDeg"
        :notation="DEGREES"
      />
    </div>
    <StatusText v-if="problem" tone="critical" role="alert">{{ problem }}</StatusText>
  </ModalDialog>
</template>

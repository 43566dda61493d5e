<script setup lang="ts">
import { savedSatelliteSchema, savedSiteSchema } from '@shared/pointing/saved-pointing';
import { fieldErrors } from '@shared/setup/fields';
import type { ReceivePath } from '@shared/setup/setup';
import { parseDegrees, parsePosition } from '@shared/units/angles';
import { storeToRefs } from 'pinia';
import { computed, ref } from 'vue';
import { useStation } from '../../station/station-store';
import { provideFormErrors } from '../../ui/forms/form-errors';
import { inUnit, LATITUDE, LONGITUDE, MEGAHERTZ, type Notation } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import TextField from '../../ui/forms/TextField.vue';
import { useNotices } from '../../ui/notices';
import { usePointing } from './pointing-store';
import SavedChoices from './SavedChoices.vue';

const { path } = defineProps<{ path: ReceivePath | undefined }>();

const METRES = inUnit('m');
const DEGREES: Notation = { parse: parseDegrees, format: (value) => `${value}°` };
const SAVED_SCHEMAS = { site: savedSiteSchema, satellite: savedSatelliteSchema };

const station = useStation();
const notices = useNotices();
const pointing = usePointing();
const { form, saved } = storeToRefs(pointing);

/** Saving needs a name and every field, so it has faults of its own. */
const saving = ref<'site' | 'satellite' | null>(null);
const errors = computed(() => {
  const part = saving.value;
  const missing = part ? Object.entries(fieldErrors(SAVED_SCHEMAS[part], form.value[part])) : [];
  return {
    ...Object.fromEntries(missing.map(([field, fault]) => [`${part}.${field}`, fault])),
    ...pointing.errors,
  };
});
// The angles follow each keystroke, so a fault that blanks them is explained at once.
provideFormErrors({ errors, submitted: ref(true) });

function takePosition({ target }: Event): void {
  Object.assign(form.value.site, parsePosition((target as HTMLInputElement).value));
}

function save(part: 'site' | 'satellite'): void {
  const site = savedSiteSchema.safeParse(form.value.site).data;
  const satellite = savedSatelliteSchema.safeParse(form.value.satellite).data;
  saving.value = null;
  if (part === 'site' && site)
    void pointing.update(() => station.call('pointing.saveSite', site), `Saved ${site.name}.`);
  else if (part === 'satellite' && satellite)
    void pointing.update(() => station.call('pointing.saveSatellite', satellite), `Saved ${satellite.name}.`);
  else saving.value = part;
}

const remove = (list: 'sites' | 'satellites', name: string): Promise<void> =>
  pointing.update(() => station.call('pointing.remove', { list, name }), `Removed ${name}.`);

const faultIn = (...parts: string[]): boolean =>
  Object.keys(pointing.errors).some((field) => parts.includes(field.split('.')[0]!));

function saveDish(): void {
  if (station.mayOperate && !faultIn('dish'))
    void pointing.update(() => station.call('pointing.saveDish', form.value.dish));
}

/** The station's set-up with this site and satellite; null when that is incomplete or changes nothing. */
const adopted = computed(() => {
  const { site, satellite } = form.value;
  const setup = station.setup;
  if (!setup || faultIn('site', 'satellite') || site.latitudeDeg === null || site.longitudeDeg === null)
    return null;
  const paths = setup.value.paths.map((each) =>
    each.id === path?.id && satellite.longitudeDeg !== null
      ? { ...each, satellite: satellite.name.trim(), satelliteLongitudeDeg: satellite.longitudeDeg }
      : each,
  );
  const value = { ...setup.value, site: { ...site, name: site.name.trim() }, paths };
  return JSON.stringify(value) === JSON.stringify(setup.value) ? null : { ...setup, value };
});
const adopt = (): Promise<boolean> =>
  notices.attempt(() => station.call('setup.save', adopted.value!), 'Saved and applied.');
</script>

<template>
  <section class="panel stack compact scroll" aria-label="Site, satellite and dish">
    <SavedChoices
      title="Site"
      :items="saved.sites"
      :name="form.site.name"
      @choose="form.site = { ...$event }"
      @save="save('site')"
      @remove="remove('sites', $event)"
    />
    <div class="fields">
      <TextField v-model="form.site.name" label="Site name" path="site.name" />
      <NumberField
        v-model="form.site.heightM"
        label="Height"
        path="site.heightM"
        :notation="METRES"
        blank="Sea level"
      />
      <NumberField
        v-model="form.site.latitudeDeg"
        label="Latitude"
        path="site.latitudeDeg"
        :notation="LATITUDE"
        blank="Such as 48.2N"
        @input="takePosition"
      />
      <NumberField
        v-model="form.site.longitudeDeg"
        label="Longitude"
        path="site.longitudeDeg"
        :notation="LONGITUDE"
        blank="Such as 11.6E"
        @input="takePosition"
      />
    </div>
    <SavedChoices
      class="part"
      title="Satellite"
      :items="saved.satellites"
      :name="form.satellite.name"
      @choose="form.satellite = { ...$event }"
      @save="save('satellite')"
      @remove="remove('satellites', $event)"
    />
    <div class="fields">
      <TextField v-model="form.satellite.name" label="Satellite name" path="satellite.name" />
      <NumberField
        v-model="form.satellite.longitudeDeg"
        label="Orbital slot"
        path="satellite.longitudeDeg"
        :notation="LONGITUDE"
        blank="Such as 19.2E"
      />
    </div>
    <button
      v-if="station.mayOperate"
      type="button"
      :class="{ primary: adopted }"
      :disabled="!adopted"
      @click="adopt"
    >
      Make {{ path ? 'these the station’s site and satellite' : 'this the station’s site' }}
    </button>
    <h2 class="part">Dish</h2>
    <div class="fields">
      <NumberField
        v-model="form.dish.diameterM"
        label="Diameter"
        path="dish.diameterM"
        :notation="METRES"
        @change="saveDish"
      />
      <NumberField
        v-model="form.dish.offsetDeg"
        label="Offset angle"
        path="dish.offsetDeg"
        :notation="DEGREES"
        @change="saveDish"
      />
      <NumberField
        v-model="form.frequencyHz"
        label="Downlink frequency"
        path="frequencyHz"
        :notation="MEGAHERTZ"
      />
      <label class="check beside"
        ><input v-model="form.dish.inverted" type="checkbox" @change="saveDish" />Feed arm on top</label
      >
    </div>
  </section>
</template>

<style scoped>
.fields {
  grid-template-columns: 1fr 1fr;
}

.part {
  padding-top: 0.7rem;
  margin-top: 0.3rem;
  border-top: 1px solid var(--line);
}

.fields > .beside {
  min-height: 1.85rem;
}
</style>

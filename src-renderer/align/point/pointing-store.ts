import {
  dishShapeSchema,
  savedPointingSchema,
  savedSatelliteSchema,
  savedSiteSchema,
  type SavedPointing,
} from '@shared/pointing/saved-pointing';
import { fieldErrors, frequencyField, textField } from '@shared/setup/fields';
import type { ReceivePath } from '@shared/setup/setup';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { z } from 'zod';
import { useStation } from '../../station/station-store';
import { useNotices } from '../../ui/notices';

const LOWEST_FREQUENCY_HZ = 1e9;
const KU_BAND_HZ = 11_700e6;

/** An empty field is no fault: the view asks for it instead. */
const formSchema = z.object({
  site: savedSiteSchema.extend({
    name: textField(60),
    latitudeDeg: savedSiteSchema.shape.latitudeDeg.nullable(),
    longitudeDeg: savedSiteSchema.shape.longitudeDeg.nullable(),
  }),
  satellite: z.object({
    name: textField(60),
    longitudeDeg: savedSatelliteSchema.shape.longitudeDeg.nullable(),
  }),
  dish: dishShapeSchema,
  frequencyHz: frequencyField(LOWEST_FREQUENCY_HZ),
});

/** What has been typed into the Point view. It outlasts a look at the other views. */
export const usePointing = defineStore('pointing', () => {
  const station = useStation();
  const notices = useNotices();
  const saved = shallowRef(savedPointingSchema.parse({}));
  const form = ref<z.infer<typeof formSchema>>({
    site: { name: '', latitudeDeg: null, longitudeDeg: null, heightM: null },
    satellite: { name: '', longitudeDeg: null },
    dish: { ...saved.value.dish },
    frequencyHz: KU_BAND_HZ,
  });
  const errors = computed(() => fieldErrors(formSchema, form.value));
  const taken = new Map<string, string>();

  /** Fills a part of the form when the station's value has changed, and otherwise leaves what was typed. */
  function take<Part extends keyof typeof form.value>(part: Part, value: (typeof form.value)[Part]): void {
    const fingerprint = JSON.stringify([station.state?.kind, value]);
    if (taken.get(part) !== fingerprint) form.value[part] = structuredClone(value);
    taken.set(part, fingerprint);
  }

  function follow(path: ReceivePath | undefined): void {
    if (station.setup) take('site', station.setup.value.site);
    take('satellite', { name: path?.satellite ?? '', longitudeDeg: path?.satelliteLongitudeDeg ?? null });
    // A path without an LO knows only its IF.
    take(
      'frequencyHz',
      path && path.loHz > 0 ? Math.max(LOWEST_FREQUENCY_HZ, path.view.centerHz) : KU_BAND_HZ,
    );
  }

  /** Runs a command that answers with all that is saved. */
  async function update(command: () => Promise<SavedPointing>, done?: string): Promise<void> {
    await notices.attempt(async () => (saved.value = await command()), done);
  }

  async function load(): Promise<void> {
    // The shell says when the station cannot be reached, and the angles need no station.
    saved.value = await station.call('pointing.saved', {}).catch(() => saved.value);
    take('dish', saved.value.dish);
  }

  return { form, errors, saved, follow, update, load };
});

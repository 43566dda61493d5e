import { captureRequestSchema, type CaptureRequest, type ScopeOffer } from '@shared/api/scope-commands';
import { fieldErrors } from '@shared/setup/fields';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useStation } from '../station/station-store';
import { usePreference } from '../ui/preferences';
import { useScopeLoader } from './loader-store';

type Trigger = NonNullable<CaptureRequest['trigger']>;
/** The trigger's settings are remembered while it is off. */
type Form = Omit<CaptureRequest, 'trigger'> & {
  trigger: Omit<Trigger, 'edge'>;
  edge: Trigger['edge'] | 'off';
};

/** Between repeated captures the analyzer goes back to monitoring for this long. */
const REST_MS = 1000;
const USUAL_TRIGGER = { level: -40, preTriggerPercent: 10 };

/** The capture settings, and the taking of one capture or many. */
export const useCapture = defineStore('scope capture', () => {
  const station = useStation();
  const loader = useScopeLoader();
  const chosenId = usePreference<string>('scope.path', '');
  const paths = computed(() => station.setup?.value.paths ?? []);
  const path = computed(() => paths.value.find(({ id }) => id === chosenId.value) ?? paths.value[0]);
  const link = computed(() =>
    station.state?.links.find((each) => each.instrumentId === path.value?.instrumentId),
  );
  const offer = shallowRef<ScopeOffer | null>(null);
  const form = ref<Form | null>(null);
  const running = shallowRef<{ repeats: boolean } | null>(null);
  /** The analyzer is borrowed. */
  const waiting = ref(false);
  const noTriggerCame = ref(false);

  const request = computed<CaptureRequest | null>(() => {
    if (!form.value) return null;
    const { edge, trigger, ...rest } = form.value;
    return { ...rest, trigger: edge === 'off' ? null : { ...trigger, edge } };
  });
  const errors = computed(() => fieldErrors(captureRequestSchema, request.value));
  const isValid = computed(() => Object.keys(errors.value).length === 0);

  // The form's centre is a frequency on the air, which another LO puts elsewhere.
  const subject = computed(() =>
    [station.state?.sessionId, path.value?.id, path.value?.loHz, path.value?.inverted].join(),
  );
  watch(subject, () => {
    stop();
    offer.value = form.value = null;
  });
  watch(
    [subject, () => station.setup, () => link.value?.status, () => station.reachable],
    async (_, __, onCleanup) => {
      let wanted = true;
      onCleanup(() => (wanted = false));
      if (!path.value) return;
      const answer = await station
        .call('scope.offer', { pathId: path.value.id })
        .catch((error: Error) => ({ unavailable: error.message }));
      if (!wanted) return;
      offer.value = answer;
      if ('unavailable' in answer || (form.value && answer.bandwidthsHz.includes(form.value.bandwidthHz)))
        return;
      const { trigger, ...rest } = answer.suggested;
      const { level, preTriggerPercent } = trigger ?? USUAL_TRIGGER;
      form.value = { ...rest, trigger: { level, preTriggerPercent }, edge: trigger?.edge ?? 'off' };
    },
    { immediate: true },
  );

  async function captureOnce(isWanted: () => boolean): Promise<void> {
    waiting.value = true;
    const facts = await station.call('scope.capture', { ...request.value!, pathId: path.value!.id });
    if (!isWanted()) return;
    waiting.value = false;
    noTriggerCame.value = facts === null;
    if (facts) await loader.openCapture(facts, facts.captureId);
  }

  async function start(repeats: boolean): Promise<void> {
    if (running.value) return;
    const run = (running.value = { repeats });
    const isWanted = (): boolean => running.value === run;
    loader.cancel();
    noTriggerCame.value = false;
    try {
      do {
        // A field that is being typed in holds the repeats up, and does not end them.
        if (isValid.value) await captureOnce(isWanted);
        if (repeats) await new Promise((resolve) => setTimeout(resolve, REST_MS));
      } while (repeats && isWanted());
    } catch (error) {
      if (isWanted()) loader.complain(error);
    }
    if (isWanted()) [running.value, waiting.value] = [null, false];
  }

  function stop(): void {
    // The station also gives the analyzer back by itself within seconds, so a failure here loses nothing.
    if (waiting.value) void station.call('scope.cancel', {}).catch(() => undefined);
    if (loader.loading?.origin.kind === 'capture') loader.cancel();
    running.value = null;
    waiting.value = noTriggerCame.value = false;
  }

  const pathId = computed({ get: () => path.value?.id ?? '', set: (id) => (chosenId.value = id) });
  return { paths, pathId, link, offer, form, errors, isValid, running, waiting, noTriggerCame, start, stop };
});

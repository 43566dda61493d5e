import type { Finding } from '@shared/line-up/finding';
import type { LineUp } from '@shared/line-up/line-up';
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import { saveFile } from '../../ui/download';
import { useNotices } from '../../ui/notices';

const LIVE_PERIOD_MS = 300;
const IDLE_PERIOD_MS = 1000;

export interface OpenLineUp {
  /** False until the station has first answered. */
  known: Ref<boolean>;
  lineUp: ComputedRef<LineUp | null>;
  /** What the open step would record now; null until the station has said. */
  live: ComputedRef<Finding | null>;
  /** Shows a command's result at once, without waiting for the next answer. */
  adopt(lineUp: LineUp): void;
}

export function useOpenLineUp(pathId: () => string): OpenLineUp {
  const station = useStation();
  const known = ref(false);
  const latest = shallowRef<LineUp | null>(null);
  let adoptions = 0;
  const answer = useQuery(
    pathId,
    async () => ({ adoptions, status: await station.call('lineUp.status', { pathId: pathId() }) }),
    () => (latest.value ? LIVE_PERIOD_MS : IDLE_PERIOD_MS),
  );
  watch(answer, (now) => {
    known.value = now !== null;
    // An answer that was asked for before a change would undo it on screen.
    if (now && now.adoptions === adoptions) latest.value = now.status?.lineUp ?? null;
  });
  const lineUp = computed(() => (latest.value?.openStep ? latest.value : null));
  const live = computed(() => {
    const status = answer.value?.status;
    const current =
      status?.lineUp.id === lineUp.value?.id && status?.lineUp.revision === lineUp.value?.revision;
    return status && current && station.reachable ? status.live : null;
  });
  function adopt(changed: LineUp): void {
    adoptions++;
    latest.value = changed;
  }
  return { known, lineUp, live, adopt };
}

export function savePdf(id: string): Promise<boolean> {
  return useNotices().attempt(async () => {
    const { fileName, base64 } = await useStation().call('lineUp.pdf', { id });
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    saveFile(new Blob([bytes], { type: 'application/pdf' }), fileName);
  });
}

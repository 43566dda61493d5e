import type { PatternReport } from '@shared/antenna/pattern-report';
import { computed, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue';
import { useStation } from '../../station/station-store';
import { useNotices } from '../../ui/notices';

/** A path's pattern, fetched again whenever the station says that it may have changed. */
export function usePattern(pathId: string): ShallowRef<PatternReport | null> {
  const station = useStation();
  const notices = useNotices();
  const report = shallowRef<PatternReport | null>(null);
  const version = computed(() => {
    const { state, reachable } = station;
    return reachable && state ? `${state.sessionId} ${state.simulated} ${state.antenna.revision}` : null;
  });
  let fetching = false;
  let onScreen = true;
  onScopeDispose(() => (onScreen = false));

  // One question at a time, so that a slow link builds no backlog during a cut.
  async function refresh(): Promise<void> {
    const asked = version.value;
    if (fetching || asked === null || !onScreen) return;
    fetching = true;
    try {
      report.value = await station.call('pattern.read', { pathId });
    } catch (error) {
      if (station.reachable && onScreen) void notices.attempt(() => Promise.reject(error));
    }
    fetching = false;
    if (version.value !== asked) void refresh();
  }
  watch(version, refresh, { immediate: true });
  return report;
}

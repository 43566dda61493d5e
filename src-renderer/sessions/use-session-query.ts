import { ref, shallowRef, toValue, watch, type MaybeRefOrGetter, type ShallowRef } from 'vue';
import { useQuery } from '../station/use-query';

const changes = ref(0);

/** After a command, so that its effect shows at once. */
export function refreshSessions(): void {
  changes.value++;
}

/** Unlike `useQuery`, keeps the last answer until the next has come, so that a list does not blink at each letter typed. */
export function useSessionQuery<T>(
  key: () => string,
  ask: () => Promise<T>,
  periodMs: MaybeRefOrGetter<number>,
): ShallowRef<T | undefined> {
  const latest = useQuery(
    () => `${changes.value} ${key()}`,
    async () => ({ answer: await ask() }),
    () => toValue(periodMs),
  );
  const held = shallowRef<T>();
  watch(latest, (now) => now && (held.value = now.answer));
  return held;
}

import type { ReceiverStatus } from '@shared/api/receiver-commands';
import { messageOf } from '@shared/errors';
import type { YMethod, YStep } from '@shared/receiver/measurement';
import { onBeforeUnmount, reactive, ref } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import { useNotices } from '../../ui/notices';

const HOLDING_PERIOD_MS = 400;
const IDLE_PERIOD_MS = 1000;
const KEEP_ALIVE_MS = 10_000;

export interface YRunControls {
  readonly status: ReceiverStatus | null;
  /** The step that is being read. */
  readonly busy: YStep | null;
  readonly failure: { step: YStep; message: string } | null;
  start(method: YMethod, centerHz: number): Promise<void>;
  read(step: YStep): Promise<void>;
  finish(): Promise<void>;
  refresh(): Promise<void>;
}

/** A path's measurement. One that this page works on ends when the calling component leaves the screen. */
export function useYRun(pathId: string): YRunControls {
  const station = useStation();
  const notices = useNotices();
  const ask = (): Promise<ReceiverStatus> => station.call('receiver.status', { pathId });
  const status = useQuery(
    () => pathId,
    ask,
    (): number => (status.value?.holding ? HOLDING_PERIOD_MS : IDLE_PERIOD_MS),
  );
  const busy = ref<YStep | null>(null);
  const failure = ref<YRunControls['failure']>(null);
  let mine = false;

  async function refresh(): Promise<void> {
    status.value = await ask().catch(() => status.value);
    mine &&= status.value?.holding === true;
  }

  async function start(method: YMethod, centerHz: number): Promise<void> {
    failure.value = null;
    mine = true;
    mine = await notices.attempt(() => station.call('receiver.start', { pathId, method, centerHz }));
    await refresh();
  }

  async function read(step: YStep): Promise<void> {
    if (busy.value) return;
    [busy.value, failure.value, mine] = [step, null, true];
    await station
      .call('receiver.read', { pathId, step })
      .catch((error: unknown) => (failure.value = { step, message: messageOf(error) }));
    await refresh();
    busy.value = null;
  }

  async function finish(): Promise<void> {
    await notices.attempt(() => station.call('receiver.finish', { pathId }));
    await refresh();
  }

  // A station that hears neither of these gives the analyzer back by itself.
  const tell = (command: 'receiver.keepAlive' | 'receiver.finish'): void => {
    if (mine) station.call(command, { pathId }).catch(() => undefined);
  };
  const leave = (): void => tell('receiver.finish');
  const timer = window.setInterval(() => tell('receiver.keepAlive'), KEEP_ALIVE_MS);
  window.addEventListener('pagehide', leave);
  onBeforeUnmount(() => {
    clearInterval(timer);
    window.removeEventListener('pagehide', leave);
    leave();
  });
  return reactive({ status, busy, failure, start, read, finish, refresh });
}

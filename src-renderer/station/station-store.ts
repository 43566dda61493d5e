import type { Past } from '@shared/api/replay-commands';
import type { JobKind, JobState } from '@shared/api/state';
import type { Documents } from '@shared/api/topics';
import type { AnalyzerCapabilities } from '@shared/instruments/sweep-settings';
import type { SignalPath } from '@shared/setup/setup';
import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowReactive } from 'vue';
import { StationClient, type Refusal } from './client';
import { useStill } from './still';
import { Subscriptions } from './subscriptions';

/** The station as this page last heard of it. */
export const useStation = defineStore('station', () => {
  const documents = shallowReactive<Partial<Documents>>({});
  /** Null until the first attempt has ended either way. */
  const reachable = ref<boolean | null>(null);
  /** How long the station has been silent; every age that it reported has grown by this much. */
  const silenceMs = ref(0);
  const refusal = ref<Refusal | null>(null);
  let heardAtMs = performance.now();

  // A failure here means a broken pipe, and the next connection announces again.
  const subscriptions = markRaw(
    new Subscriptions((watch) => void client.call('viewer.watch', watch).catch(() => undefined)),
  );
  const client: StationClient = new StationClient({
    update(update) {
      if ('document' in update) Object.assign(documents, { [update.topic]: update.document });
      else subscriptions.receive(update);
    },
    connected: () => subscriptions.announce(),
    refused: (now) => (refusal.value = now),
    reachable(now) {
      reachable.value = now;
      if (now) [heardAtMs, silenceMs.value] = [performance.now(), 0];
    },
  });
  setInterval(() => {
    // A page that has yet to sign in has lost nothing, and must not sound an alarm for it.
    const awaitsFirstSignIn = refusal.value === 'signIn' && !documents.state;
    if (awaitsFirstSignIn) [heardAtMs, silenceMs.value] = [performance.now(), 0];
    else if (reachable.value === false) silenceMs.value = performance.now() - heardAtMs;
  }, 250);

  const { still, stillKind, stillParts, showStill, dropStill } = useStill();
  const state = computed(() => documents.state);
  const setup = computed(() => documents.setup);
  const plans = computed(() => documents.plans);
  const policy = computed(() => documents.policy);
  const fadeSettings = computed(() => documents.fadeSettings);
  const sharing = computed(() => documents.sharing);
  const sharingStatus = computed(() => documents.sharingStatus);
  /** Null where no sign-in is demanded. The station signs alarm commands with it. */
  const account = computed(() => documents.access?.account ?? null);
  // These only shape the screens. The station checks every command itself.
  const isOwner = computed(() => documents.access?.level === 'owner');
  const isOperator = computed(() => isOwner.value || documents.access?.level === 'operator');
  /** What is on screen then is not the station, so no control there may act on it. */
  const mayOperate = computed(() => isOperator.value && !still.value);
  const jobs = computed(() => still.value?.jobs.map(({ job }) => job) ?? liveJobs.value);
  const liveJobs = computed<JobState[]>(() => {
    const reported = state.value?.jobs ?? [];
    if (reachable.value) return reported;
    return reported.map((job) => ({
      ...job,
      stale: true,
      sweepAgeMs: job.sweepAgeMs === null ? null : job.sweepAgeMs + silenceMs.value,
    }));
  });

  function jobsOfKind(kind: JobKind): JobState[] {
    return jobs.value.filter((job) => job.kind === kind);
  }

  function pathOf(job: JobState | undefined): SignalPath | undefined {
    return (still.value ?? setup.value?.value)?.paths.find((path) => path.id === job?.pathId);
  }

  /** Null until the analyzer has been connected. */
  function capabilitiesOf(path: SignalPath | undefined): AnalyzerCapabilities | null {
    return state.value?.links.find((link) => link.instrumentId === path?.instrumentId)?.capabilities ?? null;
  }

  /** The moment that the screen in view shows. */
  const shownNowMs = computed(() => still.value?.timeMs ?? state.value?.nowMs ?? 0);
  const shownJobId = ref<string | null>(null);

  /** For a question to the history about this path: undefined unless the past is on screen. */
  function pastOf(pathId: string): Past | undefined {
    const job = still.value?.jobs.find((each) => each.job.pathId === pathId)?.job;
    if (!still.value || !job) return undefined;
    const { archiveId = null, simulated } = still.value;
    return { archiveId, simulated, instrumentId: pathOf(job)!.instrumentId, levelUnit: job.levelUnit };
  }

  const call = client.call.bind(client);
  const reconnect = client.reconnect.bind(client);
  return {
    ...{ state, setup, plans, policy, fadeSettings, sharing, sharingStatus },
    ...{ jobs, subscriptions, call, jobsOfKind, pathOf, capabilitiesOf },
    ...{ still, stillKind, stillParts, showStill, dropStill, liveJobs, isOperator },
    ...{ shownNowMs, shownJobId, pastOf },
    ...{ reachable, silenceMs, refusal, reconnect, account, isOwner, mayOperate },
  };
});

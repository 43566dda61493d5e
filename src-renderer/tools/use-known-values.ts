import { jobIdOf, type JobKind, type JobState } from '@shared/api/state';
import type { KnownValues } from '@shared/calculators/known-values';
import {
  beaconAsSignal,
  beaconValues,
  carrierValues,
  plannedValues,
  rainValues,
  receiverValues,
  siteValues,
} from '@shared/calculators/station-values';
import { fadeSettingsOf } from '@shared/fade/settings';
import { holds, occupiedBand, planInForce, planOf } from '@shared/plan/plan';
import type { ReceivePath } from '@shared/setup/setup';
import { formatFrequency } from '@shared/units/format';
import { computed, onBeforeUnmount, reactive, shallowRef, watch } from 'vue';
import { useStation } from '../station/station-store';
import { useBandReport } from '../station/use-band-report';
import { useQuery } from '../station/use-query';
import { useTools } from './tools-store';

/** Slow enough for the figures to be read. */
const REFILL_MS = 1000;
const STORED_PERIOD_MS = 10_000;
const NOTHING = { key: 'nothing', name: 'Nothing: type it all' };
const BEACON = { key: 'beacon', name: 'Beacon' };

export interface Source {
  readonly paths: ReceivePath[];
  pathId: string;
  readonly signals: { key: string; name: string }[];
  signalKey: string;
  readonly values: KnownValues;
  /** Why there are no live readings, or why they are doubtful. */
  readonly trouble: string | null;
}

/** What the station knows of the chosen path and signal. Stale readings are left out. */
export function useKnownValues(): Source {
  const station = useStation();
  const tools = useTools();
  const paths = computed(() =>
    (station.setup?.value.paths ?? []).filter((each) => each.direction === 'receive'),
  );
  const path = computed(() => paths.value.find(({ id }) => id === tools.pathId) ?? paths.value[0]);
  const pathId = computed({
    get: () => path.value?.id ?? '',
    set: (id) => ([tools.pathId, tools.signal] = [id, null]),
  });
  const simulated = computed(
    () =>
      station.state?.kind === 'demo' ||
      station.state?.links.find(({ instrumentId }) => instrumentId === path.value?.instrumentId)?.identity
        ?.simulated === true,
  );
  const plan = computed(() => planInForce(planOf(station.plans?.value ?? {}, pathId.value), simulated.value));
  const jobOf = (kind: JobKind): JobState | undefined =>
    station.jobs.find(({ id }) => id === jobIdOf(pathId.value, kind));
  const report = useBandReport(() => jobOf('wide')?.id);
  const stored = useQuery(
    () => `${pathId.value} ${simulated.value}`,
    async () => {
      const input = { pathId: pathId.value };
      return (
        path.value &&
        Promise.all([station.call('receiver.status', input), station.call('statistics.settings', input)])
      );
    },
    () => STORED_PERIOD_MS,
  );

  /** When the job last swept; null if that is too long ago, or its levels are wrong. */
  function readAtMs(job: JobState | undefined): number | null {
    return job && !job.stale && !job.paused && !job.overloaded && job.sweepAgeMs !== null
      ? station.state!.nowMs - job.sweepAgeMs
      : null;
  }

  const isChosen = (shape: Parameters<typeof occupiedBand>[0]): boolean =>
    holds(occupiedBand(shape), tools.signal?.centerHz ?? NaN);
  const offered = shallowRef<NonNullable<typeof tools.signal>[]>([]);
  function listSignals(): void {
    const strangers = (report.value?.carriers ?? [])
      .filter(({ plannedId }) => plannedId === null)
      .map(({ shape }) => {
        const name = formatFrequency(shape.centerHz, 1e5);
        return isChosen(shape) ? tools.signal! : { key: name, name, centerHz: shape.centerHz };
      });
    const list = [
      ...plan.value.carriers.map(({ id, name }) => ({ key: `plan ${id}`, name })),
      ...strangers,
      ...(path.value?.beacon ? [BEACON] : []),
      NOTHING,
    ];
    // A carrier that has gone stays chosen, or the figures would turn into another's unnoticed.
    if (tools.signal && !list.some(({ key }) => key === tools.signal!.key)) list.unshift(tools.signal);
    const keys = (signals: typeof list): string => signals.map(({ key, name }) => key + name).join();
    if (keys(list) !== keys(offered.value)) offered.value = list;
    if (!tools.signal && list[0] !== BEACON && list[0] !== NOTHING) tools.signal = list[0]!;
  }
  const signalKey = computed({
    get: () => (tools.signal ?? offered.value[0] ?? NOTHING).key,
    set: (key) => (tools.signal = offered.value.find((each) => each.key === key) ?? null),
  });

  const values = shallowRef<KnownValues>({});
  const trouble = shallowRef<string | null>(null);
  function refill(): void {
    listSignals();
    const { site } = station.setup!.value;
    const key = signalKey.value;
    trouble.value = null;
    if (!path.value || key === NOTHING.key) {
      values.value = path.value ? {} : siteValues(site, undefined);
      return;
    }
    const [wide, beacon] = [jobOf('wide'), jobOf('beacon')];
    const [wideMs, beaconMs] = [readAtMs(wide), readAtMs(beacon)];
    const row = report.value?.carriers.find(({ plannedId, shape }) =>
      plannedId === null ? isChosen(shape) : key === `plan ${plannedId}`,
    );
    const [status, prediction] = stored.value ?? [];
    values.value = {
      ...siteValues(site, path.value),
      ...(prediction && rainValues(site, path.value, prediction.value)),
      ...(status &&
        receiverValues(fadeSettingsOf(station.fadeSettings?.value ?? {}, pathId.value), status.record)),
      ...beaconValues(
        plan.value,
        beaconMs !== null && beacon?.result?.kind === 'beacon'
          ? { result: beacon.result, timeMs: beaconMs }
          : null,
      ),
      ...(key === BEACON.key
        ? beaconAsSignal(plan.value)
        : plannedValues(plan.value, key.replace('plan ', ''))),
      ...(row && wideMs !== null && carrierValues(row, wideMs)),
    };
    if (wide?.levelUnit === 'dB') {
      for (const level of ['powerDbm', 'n0DbmPerHz', 'beaconDbm'] as const) delete values.value[level];
    }
    if (wide?.overloaded) trouble.value = 'The analyzer is overloaded, so its readings are not used.';
    else if (wideMs === null) trouble.value = 'There is no fresh sweep, so no reading is filled in.';
    else if (report.value && key !== BEACON.key && !row?.measured)
      trouble.value = 'This carrier is not on the air.';
    else if (report.value?.approximate)
      trouble.value = 'A peak detector or a hold makes the readings approximate.';
  }

  const freshness = computed(
    () => `${readAtMs(jobOf('wide')) === null} ${readAtMs(jobOf('beacon')) === null} ${!report.value}`,
  );
  watch([pathId, signalKey, stored, freshness], refill, { immediate: true });
  const timer = window.setInterval(refill, REFILL_MS);
  onBeforeUnmount(() => clearInterval(timer));
  return reactive({ paths, pathId, signals: offered, signalKey, values, trouble });
}

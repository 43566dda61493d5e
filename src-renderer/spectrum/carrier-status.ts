import type { Alarm } from '@shared/alarms/alarm';
import { conditionsOf } from '@shared/alarms/causes';
import { DEFAULT_POLICY, ruleFor, SEVERITIES, type Severity } from '@shared/alarms/policy';
import { jobIdOf, type JobState } from '@shared/api/state';
import type { BandReport, CarrierRow } from '@shared/plan/band-report';
import { CARRIER_FAULTS, carrierAlarmKey, type CarrierFault } from '@shared/plan/carrier-rules';
import { computed, type ComputedRef } from 'vue';
import { useStation } from '../station/station-store';
import type { Tone } from '../ui/tone';

export interface ShownCarrier extends CarrierRow {
  /** Names the row. A carrier outside the plan has only its place in the list. */
  key: string;
  tone: Tone;
  status: string;
  /** What it is in alarm for, in the words of its status. */
  faults: string[];
  transponder: string | null;
}

const UNSEEN = { missing: 'Not found', outside: 'Outside the sweep', unresolved: 'Too narrow for the RBW' };

function statusOf(
  row: CarrierRow,
  raised: Map<string, Severity>,
): { tone: Tone; status: string; faults?: string[] } {
  const { plannedId, presence, measured } = row;
  if (plannedId === null) {
    if (raised.has(`unplanned-carrier/${row.transponderId}`))
      return {
        tone: raised.get(`unplanned-carrier/${row.transponderId}`)!,
        status: 'Unplanned',
        faults: ['Unplanned'],
      };
    return { tone: 'idle', status: measured?.cutBySpan ? 'Cut by the span' : 'Not in the plan' };
  }
  const faults = (Object.keys(CARRIER_FAULTS) as CarrierFault[]).filter((fault) =>
    raised.has(carrierAlarmKey(plannedId, fault)),
  );
  const worst = SEVERITIES.find((severity) =>
    faults.some((fault) => raised.get(carrierAlarmKey(plannedId, fault)) === severity),
  );
  // The alarm outlasts the fault by its off delay, while the carrier is plain to see.
  const labels = faults.map((fault) =>
    fault === 'missing' && presence === 'present' ? 'Was missing' : CARRIER_FAULTS[fault].label,
  );
  if (worst) return { tone: worst, status: labels.join(', '), faults: labels };
  if (presence !== 'present') return { tone: 'idle', status: UNSEEN[presence] };
  return { tone: 'good', status: measured?.cutBySpan ? 'Cut by the span' : 'On air' };
}

/** A report's carriers with their alarms, which come from the path's wide view whichever sweep is shown. */
export function useShownCarriers(
  jobOf: () => JobState | undefined,
  reportOf: () => BandReport | undefined,
): ComputedRef<ShownCarrier[]> {
  const station = useStation();
  const stands = (alarm: Alarm): boolean =>
    alarm.returnedMs === null && alarm.sourceId === jobIdOf(jobOf()?.pathId ?? '', 'wide');
  // As text, so that the rows are not made again with each state of the station.
  const raisedText = computed(() => {
    const conditions = station.still
      ? station.still.jobs.flatMap(({ job, faults }) => (job.id === jobOf()?.id ? faults : []))
      : (station.state?.alarms ?? []).filter(stands).flatMap(conditionsOf);
    return JSON.stringify(
      conditions.map(({ key, kind }) => [
        key,
        ruleFor(station.policy?.value ?? DEFAULT_POLICY, kind).severity,
      ]),
    );
  });
  const closeLook = computed(() => jobOf()?.kind === 'look');
  return computed(() => {
    const raised = new Map<string, Severity>(JSON.parse(raisedText.value));
    const { carriers = [], transponders = [] } = reportOf() ?? {};
    return carriers
      .filter((row) => !closeLook.value || row.presence !== 'outside')
      .map((row, index) => ({
        ...row,
        faults: [],
        ...statusOf(row, raised),
        key: row.plannedId ?? `unplanned ${index}`,
        transponder: transponders.find(({ id }) => id === row.transponderId)?.name ?? null,
      }));
  });
}

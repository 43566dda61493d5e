import { ALARM_STATES, isActive, stateOf } from '@shared/alarms/alarm';
import { SEVERITIES } from '@shared/alarms/policy';
import { QUANTITIES, type Quantity } from '@shared/history/quantities';
import { OUTPUT_NAMES } from '@shared/sharing/settings';
import type { OutputStatus, SharingStatus } from '@shared/sharing/status';
import { Counter, Gauge, Registry } from 'prom-client';
import type { Station } from '../monitoring/station';

type Sample = [labels: Record<string, string>, value: number];

const LINK_STATES = ['connecting', 'connected', 'lost', 'off'] as const;
const OPEN_STATES = ALARM_STATES.filter((state) => state !== 'closed');

const UNIT_SUFFIXES: Record<string, string> = {
  Hz: 'hertz',
  'dBm/Hz': 'dbm_per_hertz',
  'dB/Hz': 'db_per_hertz',
  '%': 'percent',
  'sym/s': 'baud',
};

/** `beacon.n0` in dBm/Hz is `clearsky_beacon_n0_dbm_per_hertz`. */
function metricName(quantity: Quantity): string {
  const { unit } = QUANTITIES[quantity];
  return `${quantity.replace(/[.-]/g, '_')}_${UNIT_SUFFIXES[unit] ?? unit.toLowerCase()}`;
}

/** The station at this moment, for Prometheus. A stale reading is absent rather than frozen. */
export async function renderMetrics(
  station: Station,
  outputs: SharingStatus['outputs'],
  viewers: number,
): Promise<{ contentType: string; text: string }> {
  const registry = new Registry();
  const add = (Kind: typeof Gauge | typeof Counter, name: string, help: string, samples: Sample[]): void => {
    if (samples.length === 0) return;
    const labelNames = Object.keys(samples[0]![0]);
    const metric = new Kind({ name: `clearsky_${name}`, help, labelNames, registers: [registry] });
    for (const [labels, value] of samples) metric.inc(labels, value);
  };

  const { links, alarms, simulated, loggingProblem } = station.state;
  const perLink = (valueOf: (link: (typeof links)[number]) => number | null): Sample[] =>
    links.flatMap((link): Sample[] => {
      const value = link.status === 'off' ? null : valueOf(link);
      return value === null ? [] : [[{ instrument: link.name }, value]];
    });
  add(Gauge, 'station_info', 'The station that is open.', [
    [{ site: station.setup.value.site.name, station: station.kind }, 1],
  ]);
  add(Gauge, 'viewers', 'Browsers that are watching.', [[{}, viewers]]);
  add(Gauge, 'simulated', 'Whether any data comes from the simulator.', [[{}, Number(simulated)]]);
  add(Gauge, 'logging_up', 'Whether the history is being written.', [[{}, Number(loggingProblem === null)]]);
  add(
    Gauge,
    'link_up',
    'Whether the analyzer answers.',
    perLink((link) => Number(link.status === 'connected')),
  );
  add(
    Counter,
    'sweeps_total',
    'Sweeps read from the analyzer.',
    perLink((link) => link.sweeps),
  );
  add(
    Gauge,
    'sweep_age_seconds',
    'Time since the last sweep.',
    perLink((link) => link.sweepAgeMs && link.sweepAgeMs / 1000),
  );
  const linkStates = links.flatMap(({ name, status }) =>
    LINK_STATES.map((state): Sample => [{ instrument: name, state }, Number(state === status)]),
  );
  add(Gauge, 'link_state', 'Whether the link to the analyzer is in this state.', linkStates);

  const counts = SEVERITIES.map((severity): Sample => [
    { severity },
    alarms.filter((alarm) => isActive(alarm) && alarm.severity === severity).length,
  ]);
  add(Gauge, 'alarms_active', 'Alarms that stand.', counts);
  const byState = OPEN_STATES.flatMap((state) =>
    SEVERITIES.map((severity): Sample => [
      { state, severity },
      alarms.filter((alarm) => stateOf(alarm) === state && alarm.severity === severity).length,
    ]),
  );
  add(Gauge, 'alarms', 'Alarms that are not closed, by state.', byState);
  // The state is no label here, or acknowledging an alarm would end its alert and begin another.
  const perAlarm = (valueOf: (alarm: (typeof alarms)[number]) => number): Sample[] =>
    alarms.filter(isActive).map((alarm): Sample => {
      const { sourceId: source, key, kind, severity, title } = alarm;
      return [{ source, key, kind, severity, title, simulated: String(alarm.simulated) }, valueOf(alarm)];
    });
  add(
    Gauge,
    'alarm_active',
    'An alarm that stands, and is neither shelved nor suppressed.',
    perAlarm(() => 1),
  );
  add(
    Gauge,
    'alarm_acknowledged',
    'Whether that alarm is acknowledged.',
    perAlarm((alarm) => Number(alarm.acknowledgement !== null)),
  );
  add(
    Gauge,
    'alarm_since_timestamp_seconds',
    'When its fault was first seen.',
    perAlarm((alarm) => alarm.sinceMs / 1000),
  );

  const perOutput = (field: keyof Omit<OutputStatus, 'last'>): Sample[] =>
    OUTPUT_NAMES.map((output) => [{ output }, outputs[output][field]]);
  add(Counter, 'output_delivered_total', 'Alarm messages sent.', perOutput('delivered'));
  add(Counter, 'output_lost_total', 'Alarm messages given up.', perOutput('lost'));
  add(Gauge, 'output_waiting', 'Alarm messages not yet sent.', perOutput('waiting'));

  const fresh = station.jobs.filter((job) => !job.stale);
  for (const quantity of Object.keys(QUANTITIES) as Quantity[]) {
    const samples = fresh.flatMap((job) =>
      job.readings
        .filter((reading) => reading.quantity === quantity)
        .map(({ subject, value }): Sample => [
          { subject: subject.name, simulated: String(job.simulated) },
          value,
        ]),
    );
    const { label, unit } = QUANTITIES[quantity];
    add(Gauge, metricName(quantity), `Latest ${label}, in ${unit}.`, samples);
  }
  return { contentType: registry.contentType, text: await registry.metrics() };
}

/**
 * A process to be killed. It logs and raises and acknowledges alarms on the real clock, and prints each
 * thing as it is shown. The print is synchronous, so that the parent knows all that was shown.
 */
import { writeSync } from 'node:fs';
import { storedAlarms } from '@main/history/tables/alarm-journal';
import { History } from '@main/history/history';
import { systemClock as clock } from '@main/system-clock';
import { AlarmEngine } from '@shared/alarms/alarm-engine';
import { DEFAULT_POLICY } from '@shared/alarms/policy';
import { sweepRefused } from '@shared/alarms/station-rules';
import { every } from '@shared/time/clock';

const [file, alarmPeriodMs] = process.argv.slice(2);
const show = (thing: object) => writeSync(1, `${JSON.stringify(thing)}\n`);

const history = new History(file, 'own', clock);
const policy = {
  ...DEFAULT_POLICY,
  rules: { 'not-measured': { severity: 'critical', onDelayS: 0, offDelayS: 0 } },
};
const alarms = new AlarmEngine(clock, () => policy, storedAlarms(history.db));
alarms.subscribe((event) => history.alarmEvent(event, {}));
alarms.subscribe(({ type, alarm }) => show({ type, id: alarm.id }));

const readings = Array.from({ length: 50 }, (_, index) => ({
  subject: { id: `path/${index}`, name: `Carrier ${index}` },
  quantity: 'carrier.margin',
  value: index,
}));
every(clock, 10, () => {
  const timeMs = clock.nowMs();
  history.log(timeMs, readings, false);
  show({ type: 'readings', timeMs, count: readings.length });
});

let turn = 0;
every(clock, Number(alarmPeriodMs), () => {
  const ids = alarms.list.map(({ id }) => id);
  if (turn % 3 === 1) alarms.acknowledge(ids, { by: 'Operator', note: '' });
  else alarms.report('job', turn % 3 === 0 ? [sweepRefused('Job', 'Test')] : [], false);
  turn++;
});

import type { Alarm } from '@shared/alarms/alarm';
import { highest, lowest } from '@shared/statistics';
import { formatInterval } from '@shared/time/intervals';
import { formatDuration, formatQuantity } from '@shared/units/format';
import { alarmsIn } from '../../../history/tables/alarm-journal';
import { markersIn } from '../../../history/tables/markers';
import { settingChanges } from '../../../sessions/applied-settings';
import { INK, renderPdf, text } from '../../pdf/render-pdf';
import { describeExport } from '../describe-export';
import { fadesIn, type PathFade } from '../events';
import type { ExportJob } from '../table';
import { bounded, facts, section, type ListCell } from './blocks';
import { alarmTable, diary, fadeTable, gapTable, peakOf } from './event-tables';
import { METHODS } from './methods';
import { outagesIn, type Outage } from './outages';
import { carrierTable, maskTable, otherReadings } from './reading-tables';
import { spectrumPlots } from './spectrum-plots';
import { survey, type Course, type Survey } from './survey';
import { trendPlots } from './trend-plots';

const MAX_SETTINGS = 40;
/** The rest is the laying out of the pages. */
const READING_SHARE = 0.8;

type Finding = [label: string, value: ListCell];

function leastMargin(label: string, courses: Course[], quantity: Course['quantity']): Finding[] {
  const margins = courses.filter((each) => each.quantity === quantity);
  const worst = lowest(margins, ({ min }) => min);
  if (!worst) return [];
  const words = `${formatQuantity(worst.min, 1, 'dB')}, on ${worst.subjectName}`;
  return [[label, worst.min < 0 ? { words: `${words}: below the limit`, color: INK.critical } : words]];
}

/** Two analyzers may be lost at the same time, which counts once. */
function coveredMs(outages: Outage[]): number {
  let [totalMs, untilMs] = [0, -Infinity];
  for (const { fromMs, toMs } of outages) {
    totalMs += Math.max(0, toMs - Math.max(fromMs, untilMs));
    untilMs = Math.max(untilMs, toMs);
  }
  return totalMs;
}

function findings(
  { courses, prunedMs }: Survey,
  alarms: Alarm[],
  fadeEvents: PathFade[],
  outages: Outage[],
): Finding[] {
  const critical = alarms.filter(({ severity }) => severity === 'critical').length;
  // As in the list of sessions: a drift of the receiver's gain is logged beside fades, but is none.
  const fades = fadeEvents.filter(({ cause }) => cause !== 'gain-drift');
  const deepest = highest(fades, ({ peakDb }) => peakDb);
  const pruned = `Finer readings were pruned for some of this time. Roll-ups of up to ${formatInterval(prunedMs)} stand in for them.`;
  return [
    ['Alarms', alarms.length > 0 ? `${alarms.length}, of which ${critical} critical` : 'None'],
    [
      'Fades',
      deepest ? `${fades.length}; the deepest ${peakOf(deepest)}, on ${deepest.pathName}` : 'None logged',
    ],
    ...leastMargin('Least carrier margin', courses, 'carrier.margin'),
    ...leastMargin('Least mask margin', courses, 'uplink.mask-margin'),
    [
      'Gaps',
      outages.length > 0 ? `${outages.length}, together ${formatDuration(coveredMs(outages))}` : 'None',
    ],
    ...(prunedMs > 0 ? [['Pruned', pruned] satisfies Finding] : []),
  ];
}

/** Every list is bounded, so the report's size does not grow with the length of the period. */
export async function* writeReport(job: ExportJob): AsyncGenerator<Uint8Array> {
  const { db, source, order } = job;
  const { period, simulated } = source;
  const readings = await survey({ ...job, onProgress: (share) => job.onProgress(READING_SHARE * share) });
  const [alarms, fades, outages] = [alarmsIn(db, period), fadesIn(db, period), outagesIn(db, period)];
  const { about, settings } = describeExport(job);
  const applied = bounded(settings, MAX_SETTINGS, 'the first');
  const markers = markersIn(db, period).map(({ timeMs, text, by }) => ({
    timeMs,
    text: by ? `${text} (${by})` : text,
  }));
  const choice: Finding[] = order.quantities
    ? [['Quantities', `Only the ${readings.courses.length} that were chosen`]]
    : [];
  const title = source.session?.name ? `Monitoring report: ${source.session.name}` : 'Monitoring report';
  const content = [
    text(title, { bold: true, fontSize: 18 }),
    ...section('Summary', [facts([...about, ...choice, ...findings(readings, alarms, fades, outages)])]),
    ...trendPlots(readings, order.quantities !== undefined, period, outages),
    ...spectrumPlots(db, period),
    ...carrierTable(readings.courses),
    ...maskTable(readings.courses),
    ...otherReadings(readings.courses),
    ...fadeTable(fades),
    ...alarmTable(alarms, period),
    ...gapTable(outages),
    ...diary('Markers', markers),
    ...diary('Changes of settings', settingChanges(db, period)),
    ...(settings.length > 0
      ? section('Settings at the start', [...applied.leftOut, facts(applied.shown)])
      : []),
    ...section('Methods', [facts(METHODS)]),
  ];
  yield (await renderPdf({ title, simulated, fontSizePt: 8, content })).bytes;
}

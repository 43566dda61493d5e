import type { Alarm } from '@shared/alarms/alarm';
import { FADE_CAUSES } from '@shared/fade/fade-event';
import { formatDuration, formatQuantity, formatUtcDateTime } from '@shared/units/format';
import type { Content } from 'pdfmake/interfaces';
import type { Period } from '../../../history/tables/series';
import { INK } from '../../pdf/render-pdf';
import type { PathFade } from '../events';
import { bounded, list, note, section, type ListCell, type ListColumn } from './blocks';
import type { Outage } from './outages';

const MAX_ALARMS = 100;
const MAX_COMMON_ALARMS = 10;
const MAX_ROWS = 60;

const when = (heading: string): ListColumn => ({ heading: `${heading} (UTC)`, widthPt: 78 });
const LASTED: ListColumn = { heading: 'Lasted', widthPt: 54, number: true };
const NONE = 'None in this time.';

export const peakOf = ({ atLeast, peakDb }: PathFade): string =>
  `${atLeast ? '≥ ' : ''}${formatQuantity(peakDb, 1, 'dB')}`;

export function fadeTable(fades: PathFade[]): Content[] {
  const { shown, leftOut } = bounded(fades, MAX_ROWS, 'the deepest', ({ peakDb }) => peakDb);
  const rows = shown.map((fade) => [
    formatUtcDateTime(fade.startMs),
    fade.pathName,
    FADE_CAUSES[fade.cause],
    peakOf(fade),
    `${fade.complete ? '' : '> '}${formatDuration(fade.endMs - fade.startMs)}`,
  ]);
  const columns = [
    when('Began'),
    { heading: 'Path' },
    { heading: 'Likely cause', widthPt: 90 },
    { ...LASTED, heading: 'Peak' },
    LASTED,
  ];
  return section('Fades', [
    ...leftOut,
    rows.length > 0 ? list(columns, rows) : note('None was logged in this time.'),
  ]);
}

function commonest(alarms: Alarm[]): Content[] {
  const counts = new Map<string, number>();
  for (const { title } of alarms) counts.set(title, (counts.get(title) ?? 0) + 1);
  const rows = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MAX_COMMON_ALARMS);
  const columns = [{ heading: 'The most frequent' }, { ...LASTED, heading: 'Times' }];
  return [
    list(
      columns,
      rows.map(([title, count]) => [title, String(count)]),
    ),
    note(' '),
  ];
}

export function alarmTable(alarms: Alarm[], { fromMs, toMs }: Period): Content[] {
  if (alarms.length === 0) return section('Alarms', [note(NONE)]);
  const lastedMs = ({ raisedMs, returnedMs }: Alarm): number => Math.min(returnedMs ?? toMs, toMs) - raisedMs;
  const { shown, leftOut } = bounded(
    alarms,
    MAX_ALARMS,
    'critical ones first, then the longest',
    (alarm) =>
      Number(alarm.severity === 'critical') + Math.min(0.99, lastedMs(alarm) / (2 * (toMs - fromMs + 1))),
  );
  const rows = shown.map((alarm): ListCell[] => {
    const { severity, title, detail, acknowledgement, returnedMs } = alarm;
    return [
      formatUtcDateTime(alarm.raisedMs),
      {
        words: severity,
        color: severity === 'critical' ? INK.critical : severity === 'warning' ? INK.warning : INK.text,
      },
      `${title}. ${detail}`,
      `${(returnedMs ?? Infinity) > toMs ? '> ' : ''}${formatDuration(lastedMs(alarm))}`,
      acknowledgement ? [acknowledgement.by, acknowledgement.note].filter(Boolean).join(': ') : '',
    ];
  });
  const columns = [
    when('Raised'),
    { heading: 'Severity', widthPt: 34 },
    { heading: 'Alarm' },
    LASTED,
    { heading: 'Acknowledged', widthPt: 105 },
  ];
  return section('Alarms', [
    ...(leftOut.length > 0 ? commonest(alarms) : []),
    ...leftOut,
    list(columns, rows),
  ]);
}

export function gapTable(outages: Outage[]): Content[] {
  const { shown, leftOut } = bounded(outages, MAX_ROWS, 'the longest', ({ fromMs, toMs }) => toMs - fromMs);
  const rows = shown.map(({ fromMs, toMs, cause }) => [
    formatUtcDateTime(fromMs),
    cause,
    formatDuration(toMs - fromMs),
  ]);
  return section('Gaps', [
    ...leftOut,
    rows.length > 0 ? list([when('Began'), { heading: 'Cause' }, LASTED], rows) : note(NONE),
  ]);
}

export function diary(title: string, entries: { timeMs: number; text: string }[]): Content[] {
  if (entries.length === 0) return [];
  const { shown, leftOut } = bounded(entries, MAX_ROWS, 'the first');
  const rows = shown.map(({ timeMs, text }) => [formatUtcDateTime(timeMs), text]);
  return section(title, [...leftOut, list([when('Time'), { heading: 'What' }], rows)]);
}

import { formatInterval } from '@shared/time/intervals';
import { formatDuration } from '@shared/units/format';
import type { Database } from 'better-sqlite3';
import { readMark } from '../../archives/archive-mark';
import { appliedSettings } from '../../sessions/applied-settings';
import { repeatedTimeIn } from './repeats';
import { describePeriod } from './source';
import type { ExportJob } from './table';

type Fact = [label: string, value: string];

export const MEAN_METHOD =
  'Levels, powers, C/N0, Es/N0 and Eb/N0 are averaged as power; attenuations, margins and frequencies arithmetically.';

/** An archive's number is that of the station that made it. Here it would name some other session. */
function standInName(db: Database, sessionId: string): string {
  return readMark(db) ? 'Unnamed, from an imported archive' : sessionId;
}

/** What a reader needs to know of the session, in words. */
export function describeExport({ db, source, order }: ExportJob): {
  about: Fact[];
  rows: Fact;
  settings: Fact[];
} {
  const { session, period, siteName, simulated } = source;
  const about: Fact[] = [
    ['Source', simulated ? 'SIMULATED DATA: not a measurement of a real station' : 'Measured'],
    ['Session', session ? session.name || standInName(db, session.id) : ''],
    ['Time', `${describePeriod(period)} (${formatDuration(period.toMs - period.fromMs)})`],
    ['Site', siteName],
    ['Satellite', session?.satellite ?? ''],
    ['Operator', session?.operator ?? ''],
    ['Booking', session?.booking ?? ''],
    ['Clock', repeatedTimeIn(db, period)?.text ?? ''],
    ['Notes', session?.notes ?? ''],
  ];
  const rows =
    order.intervalMs === undefined
      ? 'As logged, at most one a second.'
      : `Means over ${formatInterval(order.intervalMs)}, under the time at which the interval begins. ${MEAN_METHOD}`;
  return {
    about: about.filter(([, value]) => value !== ''),
    rows: ['Rows', rows],
    settings: appliedSettings(db, period).map(({ heading, lines }) => [heading, lines.join('; ')]),
  };
}

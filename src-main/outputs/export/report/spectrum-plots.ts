import { jobIdOf } from '@shared/api/state';
import { setupSchema } from '@shared/setup/setup';
import { frequencyAtHz, type Trace } from '@shared/spectrum/trace';
import { checkTransmitter } from '@shared/transmit/check-transmitter';
import { formatFrequency, formatUtcDateTime } from '@shared/units/format';
import type { Database } from 'better-sqlite3';
import type { Content } from 'pdfmake/interfaces';
import { documentAt } from '../../../history/tables/document-versions';
import { hasTable } from '../../../history/has-table';
import type { Period } from '../../../history/tables/series';
import { spectrumAt, type LoggedSpectrum } from '../../../history/tables/spectra';
import { CONTENT_WIDTH_PT, INK, text } from '../../pdf/render-pdf';
import { vectorPlot, type PlotLine } from '../../pdf/vector-plot';
import { namesIn } from '../logged-quantities';
import { note, section } from './blocks';

const TITLES = { wide: 'wide view', beacon: 'beacon', transmit: 'transmit window' } as const;
const VERDICTS = { pass: 'Pass', fail: 'Fail', 'cannot-tell': 'Cannot tell', 'off-air': 'Off air' };
const COLUMNS = 500;

/** The lowest and the highest point of each column, so that a narrow signal survives. */
function outline(trace: Trace): PlotLine['points'] {
  const perColumn = Math.ceil(trace.levels.length / COLUMNS);
  const points: PlotLine['points'] = [];
  for (let start = 0; start < trace.levels.length; start += perColumn) {
    const levels = trace.levels.subarray(start, start + perColumn).filter(Number.isFinite);
    const megahertz = frequencyAtHz(trace, start + (perColumn - 1) / 2) / 1e6;
    if (levels.length > 0) points.push([megahertz, Math.min(...levels)], [megahertz, Math.max(...levels)]);
  }
  return points;
}

function maskVerdict(db: Database, pathId: string, { trace, timeMs }: LoggedSpectrum): Content[] {
  const path = documentAt(db, 'setup', timeMs, setupSchema)?.paths.find(({ id }) => id === pathId);
  if (path?.direction !== 'transmit') return [];
  const { verdict, reason } = checkTransmitter(trace, path.uplinks, path.intermodLimitDb).overall;
  return [text(`${VERDICTS[verdict]}. ${reason}`, { color: verdict === 'fail' ? INK.critical : INK.muted })];
}

function spectrumPlot(
  title: string,
  { trace, timeMs, simulated }: LoggedSpectrum,
  remarks: Content[],
): Content[] {
  const points = outline(trace);
  if (points.length === 0) return [];
  const details = [
    `${formatUtcDateTime(timeMs)} UTC`,
    trace.settings.rbwHz && `RBW ${formatFrequency(trace.settings.rbwHz, trace.settings.rbwHz / 100)}`,
    trace.unit === 'dB' && 'uncalibrated',
    trace.overloaded && 'overloaded',
    simulated && 'simulated',
  ];
  const caption = [
    { ...text(title, { bold: true }), width: '*' },
    { ...text(details.filter(Boolean).join(',  '), { color: INK.muted }), width: 'auto' },
  ];
  const lines = [{ points, color: INK.trace, widthPt: 0.5 }];
  const plot = vectorPlot({
    widthPt: CONTENT_WIDTH_PT,
    heightPt: 130,
    xUnit: 'MHz',
    yUnit: trace.unit,
    lines,
  });
  return [{ stack: [{ columns: caption, margin: [0, 4, 0, 2] }, plot, ...remarks], unbreakable: true }];
}

/** Each job's last stored spectrum of the period. */
export function spectrumPlots(db: Database, period: Period): Content[] {
  const paths = hasTable(db, 'spectra') ? [...namesIn(db, period)].filter(([id]) => !id.includes('/')) : [];
  const plots = paths.flatMap(([pathId, name]) =>
    (Object.keys(TITLES) as (keyof typeof TITLES)[]).flatMap((kind) => {
      const spectrum = spectrumAt(db, jobIdOf(pathId, kind), period.toMs);
      if (!spectrum || spectrum.timeMs < period.fromMs) return [];
      return spectrumPlot(`${name} ${TITLES[kind]}`, spectrum, maskVerdict(db, pathId, spectrum));
    }),
  );
  const words =
    plots.length > 0 ? 'The last one stored in this time, for each job.' : 'None is stored for this time.';
  return section('Spectra', [note(words), ...plots]);
}

import { messageOf } from '@shared/errors';
import {
  describeCut,
  MAX_LEVEL_LOG_BYTES,
  type DateOrder,
  type LevelLogReport,
} from '@shared/level-log/level-log';
import { counted, formatDuration, formatIsoTime, formatUtcDateTime } from '@shared/units/format';
import { analyzeLevelLog } from '../../files/level-log/read';
import { readTextFile } from '../../files/text-file';
import { complain, EXIT, formatTable } from './terminal';

export interface FadeOptions {
  column?: string;
  threshold?: number;
  dateOrder?: DateOrder;
  json?: boolean;
}

const hundredths = (valueDb: number): number => Number(valueDb.toFixed(2));

function asJson(file: string, report: LevelLogReport): string {
  const { column, columns, unit, samples, thresholdDb, notes } = report;
  return JSON.stringify({
    file,
    column,
    columns,
    unit,
    samples,
    start: formatIsoTime(report.startMs),
    end: formatIsoTime(report.endMs),
    stepS: report.stepMs / 1000,
    thresholdDb,
    maxAttenuationDb: hundredths(report.maxAttenuationDb),
    maxAttenuationTime: formatIsoTime(report.maxAttenuationMs),
    events: report.events.map(({ startMs, endMs, peakMs, peakDb, cutAtStart, cutAtEnd }) => ({
      start: formatIsoTime(startMs),
      end: formatIsoTime(endMs),
      peakDb: hundredths(peakDb),
      peakTime: formatIsoTime(peakMs),
      cutAtStart,
      cutAtEnd,
    })),
    notes,
  });
}

function asText(file: string, report: LevelLogReport): string {
  const { events, samples, startMs, endMs, thresholdDb } = report;
  const rows = events.map((event) => [
    ...[event.startMs, event.endMs, event.peakMs].map(formatUtcDateTime),
    formatDuration(event.endMs - event.startMs),
    event.peakDb.toFixed(2),
    describeCut(event),
  ]);
  return [
    `${file}: ${samples} samples, ${formatUtcDateTime(startMs)} to ${formatUtcDateTime(endMs)} UTC`,
    `Greatest attenuation ${report.maxAttenuationDb.toFixed(2)} dB at ${formatUtcDateTime(report.maxAttenuationMs)} UTC`,
    `${events.length === 0 ? 'No event' : counted(events.length, 'event')} deeper than ${thresholdDb} dB`,
    ...(rows.length > 0
      ? formatTable([['Start (UTC)', 'End (UTC)', 'Peak (UTC)', 'Duration', 'Depth (dB)', 'Cut at'], ...rows])
      : []),
    ...report.notes.map((note) => `Note: ${note}`),
  ]
    .map((line) => line.replace(/\p{Cc}/gu, '?'))
    .join('\n');
}

export async function fade(
  files: string[],
  { column, threshold, dateOrder, json }: FadeOptions,
): Promise<void> {
  for (const file of files) {
    try {
      const text = await readTextFile(file, MAX_LEVEL_LOG_BYTES);
      const { report } = analyzeLevelLog(text, { column, dateOrder, thresholdDb: threshold });
      console.log((json ? asJson : asText)(file, report));
    } catch (error) {
      complain(`${file}: ${messageOf(error)}`);
      process.exitCode = EXIT.badInput;
    }
  }
}

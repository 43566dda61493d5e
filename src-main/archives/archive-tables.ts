import { MINUTE_MS, DAY_MS } from '@shared/time/durations';
import { TIER_WIDTHS_MS } from '../history/tables/roll-ups';

const within = (time: string): string => `${time} BETWEEN @fromMs AND @toMs`;
const whollyWithin = (start: string, width: string | number): string =>
  `${start} BETWEEN @fromMs AND @toMs + 1 - ${width}`;

/** Lets SQLite seek to the stretch in each series, where it would otherwise read the whole table. */
export const EACH_SERIES = 'series_id IN (SELECT id FROM series)';
export const VERSIONED_DOCUMENT = `(key IN ('setup', 'plans', 'alarm-policy', 'fade-settings') OR key LIKE 'clear-sky/%')`;

const ALARM = `raised_ms <= @toMs AND (returned_ms IS NULL OR returned_ms >= @fromMs
  OR id IN (SELECT alarm_id FROM alarm_events WHERE ${within('time_ms')}))`;
const OF_ALARM = `alarm_id IN (SELECT id FROM alarms WHERE ${ALARM})`;

/** Each table of an archive, and the condition for its rows. A new table needs a line here or in `LEFT_OUT`. */
export const ARCHIVED_ROWS: Record<string, string> = {
  // Named one by one, so that a document added later stays at home until someone decides otherwise.
  documents: `${VERSIONED_DOCUMENT} OR key LIKE 'rain-prediction/%'
    OR (key LIKE 'reference/%' AND coalesce(json ->> 'timeMs', 0) <= @toMs)`,
  document_versions: `${within('time_ms')}
    OR id IN (SELECT max(id) FROM document_versions WHERE time_ms <= @fromMs GROUP BY key)`,
  sessions: 'id = @sessionRowId OR (start_ms <= @toMs AND end_ms >= @fromMs)',
  markers: within('time_ms'),
  series: 'TRUE',
  readings: `${EACH_SERIES} AND ${within('time_ms')}`,
  repeated_readings: within('time_ms'),
  pruned: 'from_ms <= @toMs AND to_ms >= @fromMs',
  roll_ups: `width_ms IN (${TIER_WIDTHS_MS.join()}) AND ${EACH_SERIES} AND ${whollyWithin('start_ms', 'width_ms')}`,
  open_minutes: whollyWithin('start_ms', MINUTE_MS),
  spectrum_layouts: `id IN (SELECT layout_id FROM spectra WHERE ${within('time_ms')})`,
  spectra: within('time_ms'),
  captures: within('time_ms'),
  gaps: 'start_ms <= @toMs AND (end_ms IS NULL OR end_ms > @fromMs)',
  alarms: ALARM,
  alarm_events: OF_ALARM,
  alarm_spectra: OF_ALARM,
  fade_events: 'start_ms <= @toMs AND end_ms >= @fromMs',
  fade_time: whollyWithin(`day * ${DAY_MS}`, DAY_MS),
  line_ups: `${within("json ->> 'bookedMs'")}
    OR EXISTS (SELECT 1 FROM json_each(line_ups.json, '$.steps') WHERE ${within("value ->> 'timeMs'")})`,
};

/** Level logs were imported from other equipment, and belong to no time of this station's. */
export const LEFT_OUT = ['level_logs', 'level_log_pieces'];

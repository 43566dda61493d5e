import type { FileFormat } from '@shared/api/export-commands';
import { UserError } from '@shared/errors';
import { QUANTITIES } from '@shared/history/quantities';
import { parseUtcTime } from '@shared/time/parse-time';
import { formatIsoTime } from '@shared/units/format';
import { defaultDataFolder } from '../../history/data-folder';
import { exportInWorker } from '../../outputs/export/export-to-file';
import { nameOf, quantitiesIn, type LoggedQuantity } from '../../outputs/export/logged-quantities';
import { describePeriod, findSource, readFrom, type ExportSource } from '../../outputs/export/source';
import { untilStopped } from './terminal';

export interface ExportOptions {
  data?: string;
  session?: string;
  from?: string;
  to?: string;
  quantities?: string[];
  interval?: number;
  minMax?: boolean;
  decimalComma?: boolean;
  format: FileFormat;
  out: string;
  json?: boolean;
}

function sourceFor({
  data = defaultDataFolder(),
  session: sessionId,
  from,
  to,
}: ExportOptions): ExportSource {
  const whole = findSource(data, { sessionId });
  const timeOf = (typed: string | undefined, end: 'from' | 'to', nearMs: number): number => {
    const timeMs = typed === undefined ? nearMs : parseUtcTime(typed, nearMs, end);
    if (timeMs === null)
      throw new UserError(`--${end} "${typed}" is no time. Give UTC, such as "2026-01-15 14:30".`);
    return timeMs;
  };
  const [fromMs, toMs] = [timeOf(from, 'from', whole.period.fromMs), timeOf(to, 'to', whole.period.toMs)];
  return from === undefined && to === undefined ? whole : findSource(data, { sessionId, fromMs, toMs });
}

/** A word names a kind of quantity, a subject or one column. Commas separate words, unless they are part of a name. */
function keysFor(words: string[], logged: LoggedQuantity[]): string[] {
  const fold = (text: string): string => text.normalize('NFC').trim().toLowerCase();
  const namesOf = (each: LoggedQuantity): string[] => {
    const { label, unit } = QUANTITIES[each.quantity];
    const { quantity, subjectName } = each;
    const ownName = subjectName.replace(/^.*? \/ /, '');
    return [
      quantity,
      quantity.split('.')[0]!,
      label,
      subjectName,
      ownName,
      nameOf(each),
      `${nameOf(each)} (${unit})`,
    ];
  };
  const matching = (word: string): string[] => {
    const found = logged.filter((each) => namesOf(each).some((name) => fold(name) === fold(word)));
    if (found.length > 0) return found.map(({ key }) => key);
    if (word.includes(',')) return word.split(',').filter(fold).flatMap(matching);
    const kinds = [...new Set(logged.map(({ quantity }) => quantity))].join(', ');
    throw new UserError(
      `Nothing named "${word}" was logged in this time. Give a subject’s name or one of: ${kinds}.`,
    );
  };
  return words.flatMap(matching);
}

function showProgress(share: number | null): void {
  if (process.stderr.isTTY)
    process.stderr.write(share === null ? '\r     \r' : `\r${Math.floor(100 * share)} %`);
}

export async function exportToFile(options: ExportOptions): Promise<void> {
  const { format, out, json, interval: intervalMs, minMax, decimalComma } = options;
  if (minMax && intervalMs === undefined) throw new UserError('--min-max needs an --interval, such as 1min.');
  const source = sourceFor(options);
  const { file, period, session, simulated } = source;
  const quantities =
    options.quantities &&
    keysFor(
      options.quantities,
      readFrom(file, (db) => quantitiesIn(db, period)),
    );

  const abort = new AbortController();
  void untilStopped().then(() => abort.abort());
  const order = { format, quantities, intervalMs, minMax, decimalComma };
  await exportInWorker({ source, order, outFile: out }, { signal: abort.signal, onProgress: showProgress })
    .catch((error: unknown) => {
      throw abort.signal.aborted ? new UserError('The export was cancelled. Nothing was written.') : error;
    })
    .finally(() => showProgress(null));

  const [start, end] = [period.fromMs, period.toMs].map(formatIsoTime);
  const stretch = `${session ? `session ${session.id}` : 'readings'}, ${describePeriod(period)},`;
  console.log(
    json
      ? JSON.stringify({ file: out, sessionId: session?.id ?? null, start, end, simulated })
      : `Wrote ${simulated ? 'simulated ' : ''}${format === 'backup' ? 'history' : stretch} to ${out}`,
  );
}

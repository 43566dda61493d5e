import type { Database, Statement } from 'better-sqlite3';
import { floorTo, summaryOf, TIER_WIDTHS_MS, type Summary } from '../../history/tables/roll-ups';
import type { Period } from '../../history/tables/series';
import { hasTable } from '../../history/has-table';

/** Some readings of a series. `prunedMs` is the width of the roll-up that stands in for pruned ones, or 0. */
export type Take = (summary: Summary, prunedMs: number) => void;

interface Span {
  id: number;
  fromMs: number;
  untilMs: number;
}

const STORED = 'start_ms, count, min, max, sum';
const IN_SPAN = 'series_id = @id AND start_ms >= @fromMs AND start_ms < @untilMs';

/** The roll-ups of one width that count more readings than are left in the next finer form. */
function prunedSql(widthMs: number, finerMs: number | undefined): string {
  const left = finerMs
    ? `SELECT total(count) FROM roll_ups WHERE width_ms = ${finerMs} AND series_id = @id
       AND start_ms >= coarse.start_ms AND start_ms < coarse.start_ms + ${widthMs}`
    : `SELECT count(*) FROM readings WHERE series_id = @id
       AND time_ms >= coarse.start_ms AND time_ms < coarse.start_ms + ${widthMs}`;
  return `SELECT ${STORED} FROM roll_ups AS coarse WHERE width_ms = ${widthMs} AND ${IN_SPAN}
    AND first_ms BETWEEN @firstMs AND @lastMs AND count > (${left})`;
}

/** Gives every reading of a period once, in the widest form that suits the interval and is still stored. */
export class SummaryReader {
  private readonly widthsMs: number[];
  /** An index into the widths; −1 is the single readings. */
  private readonly widestTier: number;
  private readonly readings: Statement<Span, [timeMs: number, value: number]>;
  private readonly tiers: Statement<Span, Summary>[];
  private readonly pruned: Statement<object, Summary>[];
  private readonly openMinutes: Statement<Span, Summary> | null;
  private readonly next: Statement<object, number | null>;

  constructor(
    db: Database,
    private readonly period: Period,
    intervalMs: number,
  ) {
    const rows = <Bound extends object, Row>(sql: string): Statement<Bound, Row> =>
      db.prepare(sql).raw() as Statement<Bound, Row>;
    const widthsMs = (this.widthsMs = hasTable(db, 'roll_ups') ? TIER_WIDTHS_MS : []);
    this.widestTier = widthsMs.findLastIndex((widthMs) => intervalMs % widthMs === 0);
    this.readings = rows(
      'SELECT time_ms, value FROM readings WHERE series_id = @id AND time_ms >= @fromMs AND time_ms < @untilMs ORDER BY time_ms',
    );
    this.tiers = widthsMs.map((ms) =>
      rows(`SELECT ${STORED} FROM roll_ups WHERE width_ms = ${ms} AND ${IN_SPAN}`),
    );
    this.pruned = widthsMs.map((ms, tier) => rows(prunedSql(ms, widthsMs[tier - 1])));
    this.openMinutes =
      widthsMs.length > 0 ? rows(`SELECT ${STORED} FROM open_minutes WHERE ${IN_SPAN}`) : null;
    const firsts = [
      'SELECT min(time_ms) AS ms FROM readings WHERE series_id = @id AND time_ms >= @fromMs',
      ...widthsMs.map(
        (ms) =>
          `SELECT min(start_ms) FROM roll_ups WHERE width_ms = ${ms} AND series_id = @id AND start_ms >= @fromMs`,
      ),
    ];
    this.next = db
      .prepare<object, number | null>(`SELECT min(ms) FROM (${firsts.join(' UNION ALL ')})`)
      .pluck();
  }

  /** When the series next has anything, so that empty months cost nothing. */
  nextMs(id: number, fromMs: number): number {
    return this.next.get({ id, fromMs }) ?? Infinity;
  }

  read(span: Span, asPower: boolean, take: Take, tier = this.widestTier): void {
    const widthMs = this.widthsMs[tier] ?? 1;
    const fromMs = widthMs * Math.ceil(span.fromMs / widthMs);
    const untilMs = floorTo(span.untilMs, widthMs);
    if (fromMs >= untilMs) return tier < 0 ? undefined : this.read(span, asPower, take, tier - 1);
    const whole = { id: span.id, fromMs, untilMs };
    if (span.fromMs < fromMs) this.read({ ...span, untilMs: fromMs }, asPower, take, tier - 1);
    this.readTier(whole, asPower, take, tier);
    if (tier >= 0) for (const summary of this.openMinutes!.all(whole)) take(summary, 0);
    for (let coarser = tier + 1; coarser < this.widthsMs.length; coarser++)
      this.readPruned(whole, asPower, take, coarser);
    if (untilMs < span.untilMs) this.read({ ...span, fromMs: untilMs }, asPower, take, tier - 1);
  }

  private readTier(span: Span, asPower: boolean, take: Take, tier: number): void {
    if (tier >= 0) for (const summary of this.tiers[tier]!.all(span)) take(summary, 0);
    else
      for (const [timeMs, value] of this.readings.iterate(span)) take(summaryOf(timeMs, value, asPower), 0);
  }

  private readPruned(span: Span, asPower: boolean, take: Take, tier: number): void {
    const widthMs = this.widthsMs[tier]!;
    const { fromMs: firstMs, toMs: lastMs } = this.period;
    const fromMs = span.fromMs === firstMs ? floorTo(firstMs, widthMs) : span.fromMs;
    for (const [startMs, count, min, max, sum] of this.pruned[tier]!.all({
      ...span,
      fromMs,
      firstMs,
      lastMs,
    })) {
      const rest: Summary = [Math.max(startMs, firstMs), count, min, max, sum];
      const subtract: Take = (left) => {
        rest[1] -= left[1];
        rest[4] -= left[4];
      };
      this.readTier(
        { id: span.id, fromMs: startMs, untilMs: startMs + widthMs },
        asPower,
        subtract,
        tier - 1,
      );
      // At the edge of a session that was kept, what was pruned lies outside it.
      const within = startMs >= firstMs && startMs + widthMs - 1 <= lastMs;
      if (rest[1] === count || (within && rest[1] > 0)) take(rest, widthMs);
    }
  }
}

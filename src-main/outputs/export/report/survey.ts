import { addTo, isAveragedAsPower, meanOf, type Summary } from '../../../history/tables/roll-ups';
import type { Period } from '../../../history/tables/series';
import type { LoggedQuantity } from '../logged-quantities';
import { readingBatches } from '../reading-batches';
import { chosenQuantities, reportProgress, type ExportJob } from '../table';

/** A quantity over the whole period. Simulated and measured readings are never averaged together. */
export interface Course extends LoggedQuantity {
  min: number;
  mean: number;
  max: number;
  /** Flat, to stay small for a thousand quantities: time, min, mean and max of each interval. */
  points: number[];
}

export interface Survey {
  intervalMs: number;
  /** The widest roll-up that stood in for pruned readings, or 0. */
  prunedMs: number;
  courses: Course[];
}

const MAX_POINTS = 500;
const DAY_S = 86_400;
const INTERVALS_S = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 900, 1800, 3600, 10_800, 21_600, 43_200];

function plotIntervalMs({ fromMs, toMs }: Period, wantedMs = 0): number {
  const leastS = (toMs - fromMs) / 1000 / MAX_POINTS;
  if (wantedMs >= 1000 * leastS && wantedMs > 0) return wantedMs;
  return 1000 * (INTERVALS_S.find((each) => each >= leastS) ?? DAY_S * Math.ceil(leastS / DAY_S));
}

/** One pass over the period gives both the plots and the tables. */
export async function survey(job: ExportJob): Promise<Survey> {
  const { period } = job.source;
  const intervalMs = plotIntervalMs(period, job.order.intervalMs);
  const chosen = chosenQuantities(job);
  const mixed = new Set(chosen.flatMap(({ series }) => series.map((each) => each.simulated))).size > 1;
  const quantities = chosen.flatMap((logged) =>
    logged.series.map((series) => {
      const mark = mixed && series.simulated ? ' (simulated)' : '';
      return {
        ...logged,
        series: [series],
        subjectId: logged.subjectId + mark,
        subjectName: logged.subjectName + mark,
      };
    }),
  );
  const gathered = quantities.map(({ quantity }) => ({
    asPower: isAveragedAsPower(quantity),
    total: [0, 0, Infinity, -Infinity, 0] as Summary,
    points: [] as number[],
  }));
  let prunedMs = 0;
  for await (const { buckets, untilMs } of readingBatches(job.db, quantities, period, intervalMs)) {
    for (const bucket of buckets) {
      prunedMs = Math.max(prunedMs, bucket.prunedMs);
      gathered.forEach(({ asPower, total, points }, index) => {
        const cell = bucket.cells[index];
        if (!cell) return;
        addTo(total, cell);
        points.push(Math.max(bucket.timeMs, period.fromMs), cell[2], meanOf(cell, asPower), cell[3]);
      });
    }
    reportProgress(job, untilMs);
  }
  const courses = gathered.flatMap(({ asPower, total, points }, index) =>
    points.length === 0
      ? []
      : { ...quantities[index]!, min: total[2], mean: meanOf(total, asPower), max: total[3], points },
  );
  return { intervalMs, prunedMs, courses };
}

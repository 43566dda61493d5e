import type { SweepRequest } from '@shared/instruments/sweep-settings';
import { indexAt } from '@shared/spectrum/trace';
import { formatFrequency } from '@shared/units/format';
import { describeAdjustments } from './adjustments';
import { RefusalError, type Analyzer, type SegmentShape, type Sweep } from './analyzer';

const MAX_SEGMENTS = 1000;
const MAX_POINTS = 250_000;

/** Two points to an RBW, so that no tone falls between them. For an analyzer that has at most `points`. */
export function segmentOfPoints(request: SweepRequest, rbwHz: number, points: number): SegmentShape | null {
  const stepHz = rbwHz / 2;
  return request.spanHz > (points - 1) * stepHz ? { rbwHz, stepHz, points } : null;
}

/** The part of the request that the analyzer can reach. */
function withinRange({ capabilities }: Analyzer, request: SweepRequest): SweepRequest {
  const { lowHz = 0, highHz = Infinity } = capabilities.range ?? {};
  const [askedLowHz, askedHighHz] = [
    request.centerHz - request.spanHz / 2,
    request.centerHz + request.spanHz / 2,
  ];
  const [fromHz, toHz] = [Math.max(lowHz, askedLowHz), Math.min(highHz, askedHighHz)];
  if (fromHz >= toHz) {
    const range = `${formatFrequency(lowHz)} to ${formatFrequency(highHz)}`;
    throw new RefusalError(
      `This analyzer covers ${range}, and cannot sweep ${formatFrequency(request.centerHz)}.`,
    );
  }
  return fromHz === askedLowHz && toHz === askedHighHz
    ? request
    : { ...request, centerHz: (fromHz + toHz) / 2, spanHz: toHz - fromHz };
}

/** Widens the RBW until the segments are few enough. Null when one sweep will do. */
function plan(
  analyzer: Analyzer,
  request: SweepRequest,
): { request: SweepRequest; shape: SegmentShape | null } {
  const shape = analyzer.segmentFor?.(request) ?? null;
  const points = shape ? request.spanHz / shape.stepHz : 0;
  if (!shape || (points <= MAX_POINTS && points / shape.points <= MAX_SEGMENTS)) return { request, shape };
  const { rbwsHz } = analyzer.capabilities;
  const rbwHz = rbwsHz
    ? rbwsHz.find((each) => each > shape.rbwHz)
    : 3 * Math.max(shape.rbwHz, request.rbwHz ?? 0);
  if (rbwHz === undefined || rbwHz > request.spanHz) {
    throw new RefusalError(
      `A span of ${formatFrequency(request.spanHz)} needs over ${MAX_SEGMENTS} sweeps of this analyzer. Narrow it.`,
    );
  }
  return plan(analyzer, { ...request, rbwHz });
}

/**
 * One request, swept in as many pieces as the analyzer needs for its resolution. The caller asks for one
 * piece at a time, so that a beacon can be read between the pieces of a wide view.
 */
export class SegmentedSweep {
  private readonly reachable: SweepRequest;
  private readonly shape: SegmentShape | null;
  private readonly levels: Float32Array;
  private filled = 0;
  private segments = 0;
  private last: { asked: SweepRequest; piece: Sweep } | null = null;
  private refusal: string | null = null;
  private overloaded: boolean | null = null;

  /** Throws a RefusalError for what the analyzer cannot do at all. */
  constructor(
    private readonly analyzer: Analyzer,
    readonly request: SweepRequest,
  ) {
    ({ request: this.reachable, shape: this.shape } = plan(analyzer, withinRange(analyzer, request)));
    const points = this.shape ? Math.floor(this.reachable.spanHz / this.shape.stepHz + 1e-6) + 1 : 0;
    this.levels = new Float32Array(points).fill(NaN);
  }

  /** Sweeps the next piece. Returns the whole once there is no more. */
  async advance(): Promise<Sweep | null> {
    const { analyzer, reachable, shape, levels } = this;
    if (!shape) return this.told(await analyzer.sweep(reachable), reachable);

    const { rbwHz, stepHz, points } = shape;
    const startHz = reachable.centerHz - reachable.spanHz / 2;
    // The last piece overlaps the one before, and so stays inside the range.
    const first = Math.max(0, Math.min(this.filled, levels.length - points));
    const spanHz = (points - 1) * stepHz;
    const asked = { ...reachable, centerHz: startHz + first * stepHz + spanHz / 2, spanHz, rbwHz };
    const endIndex = Math.min(first + points, levels.length);
    try {
      const piece = await analyzer.sweep(asked);
      // The nearest point and no mean of two, which would change the statistics of the noise.
      for (let index = this.filled; index < endIndex; index++) {
        levels[index] = piece.trace.levels[Math.round(indexAt(piece.trace, startHz + index * stepHz))] ?? NaN;
      }
      this.segments++;
      this.overloaded ||= piece.trace.overloaded;
      this.last = { asked, piece };
    } catch (error) {
      // An analyzer that does not tell its range refuses the pieces beyond it, and the rest still stand.
      if (!(error instanceof RefusalError) || (!this.last && endIndex === levels.length)) throw error;
      this.refusal ??= `Part of the span is missing. ${error.message}`;
    }
    this.filled = endIndex;
    if (this.filled < levels.length) return null;

    const { piece, asked: lastAsked } = this.last!;
    const trace = { ...piece.trace, startHz, stepHz, levels, overloaded: this.overloaded };
    const applied = { ...piece.applied, centerHz: reachable.centerHz, spanHz: reachable.spanHz };
    const whole = this.told({ trace, applied, adjustments: [], segments: this.segments }, lastAsked, piece);
    return this.refusal === null ? whole : { ...whole, adjustments: [...whole.adjustments, this.refusal] };
  }

  /** Words the adjustments against what the job asked for, and keeps whatever else the driver has to say. */
  private told(whole: Sweep, asked: SweepRequest, piece = whole): Sweep {
    if (asked === this.request) return whole;
    const ofPiece = describeAdjustments(asked, piece.applied);
    const others = piece.adjustments.filter((note) => !ofPiece.includes(note));
    const { hasReferenceLevel, hasVbw } = this.analyzer.capabilities;
    const { referenceLevelDbm, vbwHz } = whole.applied;
    const meant = {
      ...this.request,
      ...(!hasReferenceLevel && { referenceLevelDbm }),
      ...(!hasVbw && { vbwHz }),
    };
    return { ...whole, adjustments: [...describeAdjustments(meant, whole.applied), ...others] };
  }
}

export async function sweepWhole(analyzer: Analyzer, request: SweepRequest): Promise<Sweep> {
  const sweep = new SegmentedSweep(analyzer, request);
  for (;;) {
    const whole = await sweep.advance();
    if (whole) return whole;
  }
}

import type { Samples } from '../samples';
import { CELL_LENGTH, mergeCells, readCells } from './cells';
import { Timeline, type Span } from './timeline';

/** Power, I and Q along a span, in about as many points as were asked for. */
export interface Envelope {
  samplesPerPoint: number;
  /** One for each unbroken stretch. Positions are on the timeline, one to a cell. */
  runs: { positions: Float64Array; cells: Float32Array }[];
}

/** Holds the summary of any recording to 4 MB. */
const MAX_BLOCKS = 1 << 17;
const MIN_BLOCK_SAMPLES = 64;

/** A cell for each block of samples, in an array for each unbroken stretch. */
export type Summary = Float32Array[];

const blockSamplesOf = ({ count }: Samples): number =>
  Math.max(MIN_BLOCK_SAMPLES, Math.ceil(count / MAX_BLOCKS));

/** Reads a recording through once, so that no later view has to read more than a block for each of its points. */
export function summarise(samples: Samples, onProgress?: (share: number) => void): Summary {
  return new Timeline(samples).stretches.map((stretch) =>
    readCells(samples, stretch, blockSamplesOf(samples), (upTo) => onProgress?.(upTo / samples.count)),
  );
}

export class EnvelopeReader {
  private readonly timeline: Timeline;

  constructor(
    private readonly samples: Samples,
    readonly summary: Summary = summarise(samples),
  ) {
    this.timeline = new Timeline(samples);
  }

  read(span: Span, points: number): Envelope {
    const block = blockSamplesOf(this.samples);
    const wanted = Math.max(1, Math.round((span.max - span.min) / points));
    const blocks = wanted < block ? 0 : Math.round(wanted / block);
    const step = blocks * block || wanted;
    const runs = this.timeline.stretches.flatMap(({ from, to, start }, index) => {
      // Groups count from the start of the stretch, so that the picture does not shimmer as it is panned.
      const first = step * Math.max(0, Math.floor((span.min - start) / step) - 1);
      const end = Math.min(to - from, step * (Math.ceil((span.max - start) / step) + 1));
      if (end <= first) return [];
      const cells =
        blocks === 0
          ? readCells(this.samples, { from: from + first, to: from + end }, step)
          : mergeCells(
              this.summary[index]!.subarray(
                (CELL_LENGTH * first) / block,
                CELL_LENGTH * Math.ceil(end / block),
              ),
              blocks,
              (end % block) / block || 1,
            );
      const positions = Float64Array.from({ length: cells.length / CELL_LENGTH }, (_, point) => {
        const begins = first + point * step;
        return start + (begins + Math.min(end, begins + step) - 1) / 2;
      });
      return [{ positions, cells }];
    });
    return { samplesPerPoint: step, runs };
  }
}

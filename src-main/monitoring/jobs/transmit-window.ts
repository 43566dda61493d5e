import { readingsOf, subjectOn, type Reading } from '@shared/history/quantities';
import type { TransmitPath, View } from '@shared/setup/setup';
import type { Band } from '@shared/spectrum/band-power';
import { usualRbwHz } from '@shared/spectrum/rbw-steps';
import type { Trace } from '@shared/spectrum/trace';
import { middleOf, widthOf, within } from '@shared/transmit/bands';
import { checkTransmitter } from '@shared/transmit/check-transmitter';
import type { TransmitResult } from '@shared/transmit/result';
import { transmitConditions } from '@shared/transmit/rules';
import { windowFor } from '@shared/transmit/window';
import type { Circumstances, Findings, Monitor } from './monitor';

const AVERAGES = 4;
/** The products to predict grow with the cube of the number of carriers. */
const MEASURE_MS_PER_CARRIER = 60;
/** The filter must not smear the narrowest carrier's skirts; a wide window gives up some of that for speed. */
const RBWS_PER_BANDWIDTH = { best: 200, least: 60 };
const RBWS_PER_SPAN = 4000;
/** Keeps the window clear of the analyzer's own response at 0 Hz. */
const LOWEST_IF_HZ = 100e3;

export class TransmitWindow implements Monitor {
  readonly kind = 'transmit';
  readonly title = 'transmit window';
  readonly revisitMs = null;
  readonly measureEveryMs: number;
  readonly logEveryMs = 1000;

  constructor(private readonly path: TransmitPath) {
    this.measureEveryMs = MEASURE_MS_PER_CARRIER * path.uplinks.length;
  }

  view(): View {
    const { uplinks, referenceLevelDbm, loHz, inverted } = this.path;
    const reachable: Band = inverted
      ? { lowHz: 0, highHz: loHz - LOWEST_IF_HZ }
      : { lowHz: loHz + LOWEST_IF_HZ, highHz: Infinity };
    const window = within(windowFor(uplinks), reachable);
    const spanHz = widthOf(window);
    const narrowestHz = Math.min(...uplinks.map((uplink) => uplink.bandwidthHz));
    const wantedHz = Math.max(narrowestHz / RBWS_PER_BANDWIDTH.best, spanHz / RBWS_PER_SPAN);
    const rbwHz = usualRbwHz(Math.min(wantedHz, narrowestHz / RBWS_PER_BANDWIDTH.least));
    return { centerHz: middleOf(window), spanHz, rbwHz, vbwHz: null, referenceLevelDbm, averages: AVERAGES };
  }

  measure(trace: Trace, { standing }: Circumstances): Findings {
    const { path } = this;
    const result = checkTransmitter(trace, path.uplinks, path.intermodLimitDb);
    return {
      result,
      readings: this.readings(result),
      conditions: transmitConditions(path, result, standing),
    };
  }

  /** A bound that meets its limit is logged as it is. One that does not would read as a failure, and is left out. */
  private readings({ masks, intermod, overall }: TransmitResult): Reading[] {
    const { path } = this;
    const ofCarriers = masks.flatMap((mask, index) => {
      const judged = mask.shape.verdict === 'cannot-tell' ? null : mask;
      return readingsOf(subjectOn(path, path.uplinks[index]!), {
        'uplink.power': mask.power,
        'uplink.density': mask.densityIn4kHz,
        'uplink.offset': mask.offsetHz,
        'uplink.lower-edge': mask.measuredEdges.lowerHz,
        'uplink.upper-edge': mask.measuredEdges.upperHz,
        'uplink.lower-shoulder': judged?.lower?.shoulderDb,
        'uplink.upper-shoulder': judged?.upper?.shoulderDb,
        'uplink.mask-margin': judged?.shape.marginDb,
      });
    });
    const ofAmplifier = readingsOf(
      { id: path.id, name: path.name },
      {
        'amplifier.headroom': overall.headroom?.valueDb,
        'amplifier.cim': intermod?.verdict === 'cannot-tell' ? null : intermod?.worst?.reading?.valueDb,
      },
    );
    return [...ofCarriers, ...ofAmplifier];
  }
}

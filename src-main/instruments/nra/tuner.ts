import type { AppliedSettings, SweepRequest } from '@shared/instruments/sweep-settings';
import { formatFrequency, formatQuantity } from '@shared/units/format';
import { garbledError, RefusalError } from '../analyzer';
import { chooseRbwHz, USUAL_RBWS_HZ } from '../rbw-choice';
import { RecentValues } from '../recent-values';
import type { CommandLink } from './command-link';
import { numberIn, valuesOfList } from './reply-fields';
import { isRefusal, isUnsupported, NO_DATA, NraRefusal } from './return-codes';

/** Puts a request into effect with `SPECTRUM_CONFIG` and reads back what the analyzer made of it. */
export class Tuner {
  private readonly rbwBySpanHz = new RecentValues<number, number>();
  /** The command needs a VBW even with the filter off; the analyzer's own is sure to be valid. */
  private idleVbwHz: number | null = null;

  constructor(private readonly link: CommandLink) {}

  async tune(request: SweepRequest): Promise<AppliedSettings> {
    const frequenciesHz = [request.centerHz, request.spanHz, request.rbwHz ?? 1, request.vbwHz ?? 1];
    if (!frequenciesHz.every((hz) => hz > 0 && hz < 1e12) || !Number.isFinite(request.referenceLevelDbm)) {
      throw new RefusalError('A sweep needs a positive centre frequency, span, RBW and VBW, and a level.');
    }
    if (this.idleVbwHz === null) await this.readBack();
    const rbwHz = request.rbwHz ?? this.rbwBySpanHz.get(request.spanHz);
    if (rbwHz !== undefined) return this.apply({ ...request, rbwHz });

    const applied = await this.applyWithNewRbw(request);
    this.rbwBySpanHz.set(request.spanHz, applied.rbwHz);
    return applied;
  }

  private async applyWithNewRbw(request: SweepRequest): Promise<AppliedSettings> {
    const listedHz = await this.chooseListedRbwHz(request.spanHz);
    const usualHz = chooseRbwHz(request.spanHz, USUAL_RBWS_HZ);
    if (listedHz === null) return this.apply({ ...request, rbwHz: usualHz });

    // The list may depend on the span, so the old span's choice can be refused and the new list can be better.
    const applied = await this.apply({ ...request, rbwHz: listedHz }).catch((error: unknown) => {
      if (!isUnsupported(error) || usualHz === listedHz) throw error;
      return this.apply({ ...request, rbwHz: usualHz });
    });
    const bestHz = (await this.chooseListedRbwHz(request.spanHz)) ?? listedHz;
    return bestHz === listedHz || bestHz === applied.rbwHz
      ? applied
      : this.apply({ ...request, rbwHz: bestHz });
  }

  private async chooseListedRbwHz(spanHz: number): Promise<number | null> {
    const fields = await this.link.query('RBW_LIST?;').catch((error: unknown) => {
      if (isUnsupported(error) || isRefusal(error, NO_DATA)) return [];
      throw error;
    });
    const listHz = valuesOfList(fields).filter((rbwHz) => rbwHz > 0);
    return listHz.length === 0 ? null : chooseRbwHz(spanHz, listHz);
  }

  private async apply(wanted: AppliedSettings): Promise<AppliedSettings> {
    const { centerHz, spanHz, rbwHz, vbwHz, referenceLevelDbm } = wanted;
    const video = vbwHz === null ? `OFF,${this.idleVbwHz ?? rbwHz}` : `ON,${vbwHz}`;
    const level = Number(referenceLevelDbm.toFixed(2));
    try {
      await this.link.set(
        `SPECTRUM_CONFIG ${Math.round(centerHz)},${Math.round(spanHz)},${rbwHz},${video},${level};`,
      );
    } catch (error) {
      if (!isUnsupported(error)) throw error;
      // No source confirms the keyword ON, and a noisier trace is better than none.
      if (vbwHz !== null) return this.apply({ ...wanted, vbwHz: null });
      throw new NraRefusal(describe(wanted), error.code);
    }
    return this.readBack();
  }

  private async readBack(): Promise<AppliedSettings> {
    const fields = await this.link.query('SPECTRUM_CONFIG?;');
    const [centerHz, spanHz, rbwHz, , vbwHz = null, referenceLevelDbm = null] = fields.map(numberIn);
    const videoOff = fields[3]?.toUpperCase() === 'OFF';
    if (!centerHz || !spanHz || !rbwHz || referenceLevelDbm === null || (!videoOff && vbwHz === null)) {
      throw garbledError('the sweep settings cannot be read');
    }
    this.idleVbwHz = vbwHz ?? rbwHz;
    return { centerHz, spanHz, rbwHz, vbwHz: videoOff ? null : vbwHz, referenceLevelDbm };
  }
}

function describe({ centerHz, spanHz, rbwHz, referenceLevelDbm }: AppliedSettings): string {
  return (
    `a span of ${formatFrequency(spanHz)} at ${formatFrequency(centerHz)} with RBW ${formatFrequency(rbwHz)} ` +
    `and reference level ${formatQuantity(referenceLevelDbm, 1, 'dBm')}`
  );
}

import type { AppliedSettings, SweepRequest } from '@shared/instruments/sweep-settings';
import { formatFrequency } from '@shared/units/format';
import { garbledError, RefusalError } from '../analyzer';
import type { Family } from './families';
import { numberIn } from './replies';
import type { Resolution } from './resolution';
import type { ScpiLink } from './scpi-link';

/** There is no "off" for the video filter, so it is opened as far as the analyzer will take. */
const OPEN_VBW_RATIOS = [10, 3, 1];
const USUAL_WIDEST_VBW_HZ = 3e6;
const UNCONFIRMED_VBW_NOTE =
  'The analyzer did not confirm the video filter. A narrow one makes noise read low.';

export interface Axis {
  startHz: number;
  stopHz: number;
}

export interface Tuning extends Axis {
  applied: AppliedSettings;
  pointsAsked: number | null;
  /** Settings that could not be confirmed. */
  notes: string[];
}

/** Sends the settings that have changed, and reads back what the analyzer made of them. */
export class Tuner {
  /** By header. */
  private readonly settings = new Map<string, { asked: number; used: number | null }>();
  private axis: Axis | null = null;
  private points: number | null = null;

  constructor(
    private readonly link: ScpiLink,
    private readonly family: Family,
    private readonly resolution: Resolution,
    /** False when a bare number might be read in another unit than dBm. */
    private readonly setsReferenceLevel: boolean,
  ) {}

  async tune(request: SweepRequest): Promise<Tuning> {
    const { startHz, stopHz } = await this.setAxis(request);
    const spanHz = stopHz - startHz;
    const askedRbwHz = this.resolution.rbwToAskHz(request);
    const rbwHz = await this.set(this.family.rbw, askedRbwHz, this.family.hertzSuffix);
    if (rbwHz === null || rbwHz <= 0) throw garbledError('it gives no RBW');
    this.resolution.learnRbw(askedRbwHz, rbwHz);
    const vbwHz = await this.setVbw(request.vbwHz, rbwHz);
    const levelDbm = this.setsReferenceLevel
      ? await this.set(this.family.referenceLevel, request.referenceLevelDbm, '')
      : request.referenceLevelDbm;
    const pointsAsked = this.resolution.pointsToAsk(spanHz, rbwHz);
    if (pointsAsked !== this.points) this.link.send(`:SWE:POIN ${pointsAsked}`);
    this.points = pointsAsked;
    // Also keeps the queue from filling, and error messages off the analyzer's screen.
    await this.link.takeErrors();

    const referenceLevelDbm = levelDbm ?? request.referenceLevelDbm;
    return {
      startHz,
      stopHz,
      applied: { centerHz: (startHz + stopHz) / 2, spanHz, rbwHz, vbwHz, referenceLevelDbm },
      pointsAsked,
      notes: [
        ...(levelDbm === null ? ['The analyzer did not confirm the reference level.'] : []),
        ...(this.settings.get(this.family.vbw)?.used === null ? [UNCONFIRMED_VBW_NOTE] : []),
      ],
    };
  }

  async readAxis(): Promise<Axis> {
    const startHz = numberIn(await this.link.query(':FREQ:STAR?'));
    return { startHz, stopHz: numberIn(await this.link.query(':FREQ:STOP?')) };
  }

  private async setAxis(request: SweepRequest): Promise<Axis> {
    const [centerHz, spanHz] = [Math.round(request.centerHz), Math.max(1, Math.round(request.spanHz))];
    const old = this.axis ?? (await this.readAxis());
    const oldSpanHz = old.stopHz - old.startHz;
    const center = centerHz === old.startHz + oldSpanHz / 2 ? [] : [`:FREQ:CENT ${centerHz}`];
    const span = spanHz === oldSpanHz ? [] : [`:FREQ:SPAN ${spanHz}`];
    // In this order no step reaches past the analyzer's range, where it would clamp the other setting.
    const commands = spanHz < oldSpanHz ? [...span, ...center] : [...center, ...span];
    for (const command of commands) this.link.send(command + this.family.hertzSuffix);
    const axis = (this.axis = commands.length > 0 ? await this.readAxis() : old);
    // What it rounded at one span, it may allow at another.
    for (const [header, { asked, used }] of this.settings) {
      if (span.length > 0 && used !== asked) this.settings.delete(header);
    }

    if (axis.stopHz <= axis.startHz) {
      throw new RefusalError(
        'The analyzer stays in zero span. Select a frequency sweep on the analyzer itself.',
      );
    }
    if (axis.stopHz <= centerHz - spanHz / 2 || axis.startHz >= centerHz + spanHz / 2) {
      const reached = `${formatFrequency(axis.startHz)} to ${formatFrequency(axis.stopHz)}`;
      throw new RefusalError(
        `The analyzer cannot sweep ${formatFrequency(centerHz)}: it went to ${reached}.`,
      );
    }
    return axis;
  }

  /** Null for a filter that was not wanted and is too wide to smooth anything. */
  private async setVbw(wantedHz: number | null, rbwHz: number): Promise<number | null> {
    const { vbw, hertzSuffix } = this.family;
    if (wantedHz !== null) return (await this.set(vbw, wantedHz, hertzSuffix)) ?? wantedHz;
    let usedHz: number | null = null;
    for (const ratio of OPEN_VBW_RATIOS) {
      const askedHz = Math.min(ratio * rbwHz, Math.max(rbwHz, USUAL_WIDEST_VBW_HZ));
      usedHz = await this.set(vbw, askedHz, hertzSuffix);
      if (usedHz !== null && usedHz >= rbwHz) return null;
    }
    return usedHz;
  }

  /** The value in force: as read back or, failing that, as accepted without an error. Otherwise null. */
  private async set(header: string, asked: number, suffix: string): Promise<number | null> {
    const known = this.settings.get(header);
    if (known?.asked === asked) return known.used;
    const command = `${header} ${Number(asked.toFixed(2))}${suffix}`;
    this.link.send(command);
    const reply = await this.link.tryQuery(`${header}?`);
    const used = reply !== null ? numberIn(reply) : (await this.link.trySet(command)) ? asked : null;
    this.settings.set(header, { asked, used });
    return used;
  }
}

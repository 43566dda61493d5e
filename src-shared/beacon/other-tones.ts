import { holds } from '../plan/plan';
import type { Band } from '../spectrum/band-power';
import { LINE_WIDTH_HZ, type BeaconTone } from './measure-beacon';

/** A beacon that jumps shows at both places while its average lasts, which must not make it a stranger. */
const PROVEN_MS = 8000;
const SAME_LEVEL_DB = 3;
const MAX_REMEMBERED = 32;

interface OtherTone {
  frequencyHz: number;
  levelDbm: number;
  sinceMs: number;
  proven: boolean;
}

/** The spurs and sidebands that have been seen beside the beacon, and so cannot be it. */
export class OtherTones {
  private known: OtherTone[] = [];

  see(tones: BeaconTone[], swept: Band, nowMs: number): void {
    const seen = tones.map(({ frequencyHz, levelDbm }): OtherTone => {
      const sinceMs = this.at(frequencyHz)?.sinceMs ?? nowMs;
      return { frequencyHz, levelDbm, sinceMs, proven: nowMs - sinceMs >= PROVEN_MS };
    });
    const unswept = this.known.filter((other) => !holds(swept, other.frequencyHz));
    this.known = [...seen, ...unswept].slice(0, MAX_REMEMBERED);
  }

  includes(tone: BeaconTone): boolean {
    const other = this.at(tone.frequencyHz);
    return other !== undefined && other.proven && tone.levelDbm < other.levelDbm + SAME_LEVEL_DB;
  }

  private at(frequencyHz: number): OtherTone | undefined {
    return this.known.find((other) => Math.abs(other.frequencyHz - frequencyHz) <= LINE_WIDTH_HZ);
  }
}

import { clamp } from '../statistics';
import type { Headroom } from '../transmit/result';
import type { FadeCause } from './fade-event';
import type { FadeSettings } from './settings';

/** The transmit path that the advice is for, as it is measured now. */
export interface UplinkSighting {
  name: string;
  /** Null when only its IF is known. */
  frequencyHz: number | null;
  powerDbm: number | null;
  headroom: Headroom | null;
}

export interface UplinkAdvice {
  /** Above the clear-sky power. */
  valueDb: number;
  ratio: number;
  state: 'following' | 'at-limit' | 'held' | 'hold-ended' | 'not-rain' | 'in-doubt';
  /** Counted from the clear-sky power, like the advice. Null while the uplink is not measured. */
  headroom: (Headroom & { uplinkName: string }) | null;
  exceedsHeadroom: boolean;
}

export interface Downlink {
  /** Null when only its IF is known. */
  frequencyHz: number | null;
  /** Null while the beacon is lost. */
  attenuationDb: number | null;
  cause: FadeCause | null;
  /** The noise speaks against rain alone, or the fall was sudden. */
  inDoubt?: boolean;
}

/** Scintillation and the reference's error are not worth chasing. */
const DEADBAND_DB = 0.4;
/** More power would go to a neighbour or into whoever stands in the beam, or is simply not needed. */
const NOT_RAIN: (FadeCause | null)[] = ['mispointing', 'obstacle', 'gain-drift', 'sun-transit'];

/** Advice only, and from the beacon only: the station's own returned carrier would make a loop that oscillates. */
export class UplinkAdviser {
  private valueDb = 0;
  private heldMs = 0;
  private clearSkyPowerDbm: number | null = null;

  /** Null when neither the frequencies nor the user give a ratio. */
  advise(
    downlink: Downlink,
    uplink: UplinkSighting | null,
    elapsedMs: number,
    settings: FadeSettings['advice'],
  ): UplinkAdvice | null {
    const upHz = uplink?.frequencyHz;
    const ratio =
      settings.ratio ?? (upHz && downlink.frequencyHz ? (upHz / downlink.frequencyHz) ** 2 : null);
    if (ratio === null) return null;

    const { attenuationDb, cause } = downlink;
    this.heldMs = attenuationDb === null ? this.heldMs + elapsedMs : 0;
    let [wantedDb, state]: [number, UplinkAdvice['state']] = [0, 'following'];
    if (NOT_RAIN.includes(cause)) state = 'not-rain';
    else if (attenuationDb === null)
      [wantedDb, state] = this.heldMs <= 1000 * settings.holdS ? [this.valueDb, 'held'] : [0, 'hold-ended'];
    else if (attenuationDb >= DEADBAND_DB) wantedDb = ratio * attenuationDb;
    if (state === 'following' && downlink.inDoubt)
      [wantedDb, state] = [Math.min(wantedDb, this.valueDb), 'in-doubt'];
    if (state === 'following' && wantedDb > settings.rangeDb) state = 'at-limit';
    const stepDb = (settings.slewDbPerS * elapsedMs) / 1000;
    this.valueDb = Math.min(settings.rangeDb, this.valueDb + clamp(wantedDb - this.valueDb, -stepDb, stepDb));

    const headroom = this.headroomFromClearSky(uplink);
    return {
      valueDb: this.valueDb,
      ratio,
      state,
      headroom,
      exceedsHeadroom: headroom !== null && this.valueDb > Math.max(0, headroom.valueDb),
    };
  }

  /** Power that has already been added on this advice has come out of the measured headroom, and must not count twice. */
  private headroomFromClearSky(uplink: UplinkSighting | null): UplinkAdvice['headroom'] {
    if (!uplink?.headroom) return null;
    const { powerDbm, headroom, name } = uplink;
    if (this.valueDb === 0) this.clearSkyPowerDbm = powerDbm;
    const addedDb = powerDbm === null ? 0 : powerDbm - (this.clearSkyPowerDbm ?? powerDbm);
    return { ...headroom, valueDb: headroom.valueDb + addedDb, uplinkName: name };
  }
}

import { stopHz, type Trace } from '../spectrum/trace';
import { correctionAtDb, type LevelCorrection } from './level-correction';

/** An LNB or a BUC, and the cabling between it and the analyzer. */
export interface Conversion {
  loHz: number;
  /** True when RF = LO − IF, which mirrors the spectrum. */
  inverted: boolean;
  /** Added to every level that the analyzer reads. */
  levelOffsetDb: number;
  correction?: LevelCorrection;
}

export interface LoPreset {
  label: string;
  direction: 'receive' | 'transmit';
  loHz: number;
  inverted: boolean;
}

export const LO_PRESETS: LoPreset[] = [
  { label: 'None: IF only', direction: 'receive', loHz: 0, inverted: false },
  { label: 'Ku low, 9750 MHz', direction: 'receive', loHz: 9750e6, inverted: false },
  { label: 'Ku, 10000 MHz', direction: 'receive', loHz: 10_000e6, inverted: false },
  { label: 'Ku high, 10600 MHz', direction: 'receive', loHz: 10_600e6, inverted: false },
  { label: 'Ku, 10750 MHz', direction: 'receive', loHz: 10_750e6, inverted: false },
  { label: 'Ku, 11300 MHz', direction: 'receive', loHz: 11_300e6, inverted: false },
  { label: 'C, 5150 MHz, inverted', direction: 'receive', loHz: 5150e6, inverted: true },
  { label: 'Ka, 18250 MHz', direction: 'receive', loHz: 18_250e6, inverted: false },
  { label: 'Ka, 19250 MHz', direction: 'receive', loHz: 19_250e6, inverted: false },
  { label: 'None: IF only', direction: 'transmit', loHz: 0, inverted: false },
  { label: 'Ku, 13050 MHz', direction: 'transmit', loHz: 13_050e6, inverted: false },
  { label: 'Ku, 12800 MHz', direction: 'transmit', loHz: 12_800e6, inverted: false },
  { label: 'C, 4900 MHz', direction: 'transmit', loHz: 4900e6, inverted: false },
  { label: 'C, 7375 MHz, inverted', direction: 'transmit', loHz: 7375e6, inverted: true },
];

type Mixer = Pick<Conversion, 'loHz' | 'inverted'>;

export function toRfHz(mixer: Mixer, ifHz: number): number {
  return mixer.inverted ? mixer.loHz - ifHz : mixer.loHz + ifHz;
}

export function toIfHz(mixer: Mixer, rfHz: number): number {
  return mixer.inverted ? mixer.loHz - rfHz : rfHz - mixer.loHz;
}

/** The trace as it is on the air: RF frequencies, rising, with the level offset and correction applied. */
export function toRfTrace(conversion: Conversion, trace: Trace): Trace {
  const { inverted, levelOffsetDb, correction = [] } = conversion;
  const startHz = toRfHz(conversion, inverted ? stopHz(trace) : trace.startHz);
  const levels = inverted ? trace.levels.toReversed() : trace.levels.slice();
  const isCorrected = correction.length > 0;
  for (let index = 0; index < levels.length; index++)
    levels[index]! +=
      levelOffsetDb + (isCorrected ? correctionAtDb(correction, startHz + index * trace.stepHz) : 0);
  return { ...trace, levels, startHz };
}

import { BYTE_MID_SCALE } from '@shared/dsp/iq';
import { formatFrequency } from '@shared/units/format';
import { RefusalError } from '../analyzer';
import type { IqSource } from '../iq-source';
import { SAMPLE_RATE_HZ, type SampleStream } from './sample-stream';
import { gainFor } from './tuners';
import { FLAT_REACH_HZ } from './tuning-plan';

const COUNTS_PER_STEP = 256;
const FULL_SCALE = BYTE_MID_SCALE * COUNTS_PER_STEP;
const NOTES = [
  'rtl_tcp does not number its samples, so a loss inside the receiver cannot be marked.',
  'The receiver adds a small spike of its own at the centre frequency.',
];

/** The receiver's samples as they come. Each sweep tunes for itself, so there is nothing to put back. */
export function rtlTcpIq(samples: SampleStream): IqSource {
  return {
    abilities: () => Promise.resolve({ bandwidthsHz: [2 * FLAT_REACH_HZ], unit: 'dBFS' }),
    async stream(tuning, take, until) {
      const centerHz = Math.round(tuning.centerHz);
      if (!samples.tuner.bands.some(({ lowHz, highHz }) => centerHz >= lowHz && centerHz <= highHz))
        throw new RefusalError(`This receiver cannot tune to ${formatFrequency(centerHz)}.`);
      samples.tune(centerHz, gainFor(samples.tuner, tuning.referenceLevelDbm).gainDb);
      const scale = 1 / FULL_SCALE;
      const format = { sampleRateHz: SAMPLE_RATE_HZ, centerHz, scale, fullScale: FULL_SCALE, notes: NOTES };
      await samples.follow((bytes) => {
        const values = new Int16Array(bytes.length);
        for (let at = 0; at < bytes.length; at++) values[at] = bytes[at]! * COUNTS_PER_STEP - FULL_SCALE;
        take({ format, values, lostSamples: 0 });
      }, until);
    },
  };
}

import { toDb } from '../../units/decibels';
import { secondsAt, unbrokenRanges, type SampleRange, type Samples } from '../samples';
import { piecesOf } from './pieces';

const ROWS_PER_PIECE = 8192;

function noteAt({ gaps }: Samples, sample: number): string {
  const gap = gaps.find(({ at }) => at === sample);
  return gap ? `${gap.lostSamples ?? 'an unknown number of'} samples lost before this one` : '';
}

/** A row for each sample, with its time since the recording began. */
export function* csvOf(samples: Samples, range: SampleRange): Iterable<string> {
  const { sampleRateHz, unit, simulated } = samples;
  const decimals = Math.max(0, Math.ceil(Math.log10(sampleRateHz))) + 3;
  yield `time_s,i,q,power_${unit.toLowerCase()},simulated,note\r\n`;
  for (const part of unbrokenRanges(samples, range)) {
    const startS = secondsAt(samples, part.from);
    let row = 0;
    for (const iq of piecesOf(samples, part, ROWS_PER_PIECE)) {
      let text = '';
      for (let at = 0; at < iq.length; at += 2, row++) {
        const [i, q] = [iq[at]!, iq[at + 1]!];
        const time = (startS + row / sampleRateHz).toFixed(decimals);
        const power = i === 0 && q === 0 ? '' : toDb(i * i + q * q).toFixed(2);
        const note = row === 0 ? noteAt(samples, part.from) : '';
        text += `${time},${Number(i.toPrecision(7))},${Number(q.toPrecision(7))},${power},${simulated},${note}\r\n`;
      }
      yield text;
    }
  }
}

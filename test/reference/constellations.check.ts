// Checks symbol recovery on over-the-air recordings against their published facts. Exits 1 on a miss.
import { openRecording } from '@shared/scope/files/open-recording';
import { recoverSymbols } from '@shared/scope/recovery/recover-symbols';
import { readFileSync } from 'node:fs';
import { report } from '../bench/report';

function recover(names: string[], sampleRateHz?: number) {
  const files = names.map((name) => {
    const bytes = readFileSync(`../shared/data/iq/${name}`);
    return { name, size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
  });
  const { samples } = openRecording(files, { sampleRateHz });
  return recoverSymbols(samples, { from: 0, to: samples.count }, { symbolRateHz: null, modulation: null });
}

const near = (value: number, tolerance: number) => ({
  atLeast: value - tolerance,
  atMost: value + tolerance,
});
const reportModulation = (name, found, expected) =>
  report(`${name} is ${expected}`, Number(found.modulation === expected), { atLeast: 1 });

const meteor = recover(['meteor_qpsk_222222sps.wav']);
reportModulation('Meteor', meteor, 'QPSK');
report('Meteor rate, Bd', meteor.symbolRateHz ?? NaN, near(72_000, 360));
report('Meteor carrier offset, Hz', meteor.carrierOffsetHz ?? NaN, near(-577, 20));
const clusters = [0, 0, 0, 0];
for (let at = 0; at < meteor.symbols.length; at += 2) {
  const [i, q] = meteor.symbols.subarray(at, at + 2);
  if (Math.hypot(Math.abs(i) - Math.SQRT1_2, Math.abs(q) - Math.SQRT1_2) < 0.3)
    clusters[2 * Number(i > 0) + Number(q > 0)]++;
}
report(
  'Meteor symbols in the smallest of four clusters, %',
  (200 * Math.min(...clusters)) / meteor.symbols.length,
  { atLeast: 20 },
);

const apsk = recover(['qo100_32apsk_2570Bd_8ksps.cf32'], 8000);
reportModulation('32APSK', apsk, 'unknown');
report('32APSK rate, Bd', apsk.symbolRateHz ?? NaN, near(2570, 13));

// The file states no rate, and any will do.
const voyager = recover(['voyager1_bpsk_symbols.cf32'], 1000);
reportModulation('Voyager', voyager, 'BPSK');
report('Voyager MER, dB', voyager.merDb ?? NaN, near(2.3, 0.5));

// Neither is plain BPSK: both turn the phase by a quarter with each symbol.
const aero = recover(['inmarsat_aero_bursts_a.wav']);
reportModulation('Inmarsat Aero', aero, 'unknown');
report('Inmarsat Aero rate, Bd', aero.symbolRateHz ?? NaN, near(1200, 6));
reportModulation(
  'NB-IoT',
  recover(['nbiot_ack_bursts.sigmf-meta', 'nbiot_ack_bursts.sigmf-data']),
  'unknown',
);

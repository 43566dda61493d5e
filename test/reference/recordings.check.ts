// Checks `scope` on real recordings against the figures listed with them. Exits 1 on a miss.
// Usage, from the project's root: tsx test/reference/recordings.check.ts [DATA_FOLDER]
import { OpenFiles } from '@main/files/open-files';
import { findBursts } from '@shared/scope/bursts/find-bursts';
import { recoverRecording } from '@shared/scope/bursts/recover-recording';
import { openRecording } from '@shared/scope/files/open-recording';
import { join } from 'node:path';
import { report } from '../bench/report';

const folder = join(process.argv[2] ?? '../shared/data', 'iq');
const files = new OpenFiles();

function check(names: string[], listedS: number[][], toleranceMs: number, sampleRateHz?: number) {
  console.log(names[0]);
  const { samples } = openRecording(
    names.map((name) => files.open(join(folder, name))),
    { sampleRateHz },
  );
  const { bursts } = findBursts(samples);
  report('bursts', bursts.length, { atLeast: listedS.length, atMost: listedS.length });
  const errorsS = listedS.flatMap(([startS, endS], index) => [
    bursts[index]?.startS - startS,
    bursts[index]?.endS - endS,
  ]);
  if (errorsS.length > 0)
    report('worst edge, ms', 1000 * Math.max(...errorsS.map(Math.abs)), { atMost: toleranceMs });
  return () => recoverRecording(samples, bursts);
}

const within = (rateHz: number) => ({ atLeast: 0.995 * rateHz, atMost: 1.005 * rateHz });

check(
  ['inmarsat_aero_bursts_a.wav'],
  [
    [3.46, 5.38],
    [7.46, 9.38],
  ],
  50,
);
// The publisher's eight annotations follow one another without a pause.
check(
  ['nbiot_ack_bursts.sigmf-meta', 'nbiot_ack_bursts.sigmf-data'],
  [[14_981 / 640e3, 25_221 / 640e3]],
  0.1,
);
check(['voyager1_bpsk_symbols.cf32'], [], 0, 1000);

const meteor = check(['meteor_qpsk_222222sps.wav'], [], 0)();
report('symbol rate, Bd', meteor.symbolRateHz ?? NaN, within(72_000));
report(`is QPSK (${meteor.modulation})`, Number(meteor.modulation === 'QPSK'), { atLeast: 1 });

const apsk = check(['qo100_32apsk_2570Bd_8ksps.cf32'], [], 0, 8000)();
if (apsk.symbolRateHz !== null) report('symbol rate, Bd', apsk.symbolRateHz, within(2570));
report(`is unknown (${apsk.modulation})`, Number(apsk.modulation === 'unknown'), { atLeast: 1 });
files.close();

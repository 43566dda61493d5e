// How often the right satellite, a wrong one or none is named, on seeded synthetic satellites of one raster.
import { compareSpectra } from '@shared/identify/compare';
import { identify } from '@shared/identify/identify';
import { anyReceiver, onAnotherDay, satellite, sweep } from '../support/synthetic-satellites';
import { report } from './report';

const SAVED = 20;
const TRIALS = 300;
const FIRST_SEED = Number(process.argv[2] ?? 0);

for (const { name, transponders = 12, fullShare = 0.45, offShare = 0.1, fadeDb = 6, atLeast } of [
  { name: '480 MHz', atLeast: 95 },
  { name: '200 MHz', transponders: 5 },
  { name: '480 MHz, fades to 12 dB', fadeDb: 12 },
  { name: '480 MHz, a quarter of the carriers off', offShare: 0.25 },
  { name: '480 MHz, nine in ten transponders full', fullShare: 0.9 },
]) {
  const seen = (index, day) =>
    onAnotherDay(satellite(FIRST_SEED + index, { transponders, fullShare }), FIRST_SEED + day, offShare);
  const whole = { highMhz: 10_700 + 40 * transponders, points: 267 * transponders };
  const saved = Array.from({ length: SAVED }, (_, index) => ({
    entry: { satellite: String(index), note: '' },
    trace: sweep(seen(index, index), { ...whole, seed: index }),
  }));
  const counts = { right: 0, wrong: 0, stranger: 0 };
  for (let trial = 100; trial < 100 + TRIALS; trial++) {
    const named = (index) =>
      identify(sweep(seen(index, trial), anyReceiver(FIRST_SEED + trial, transponders, fadeDb)), saved)
        .satellite;
    const known = named(trial % SAVED);
    if (known !== null) counts[known === String(trial % SAVED) ? 'right' : 'wrong']++;
    if (named(trial) !== null) counts.stranger++;
  }
  const rightPercent = (100 * counts.right) / TRIALS;
  if (atLeast) report(`${name}: named rightly, %`, rightPercent, { atLeast });
  else console.log(`         ${name}: named rightly, %: ${rightPercent.toFixed(2)} (no target)`);
  report(`${name}: named wrongly, %`, (100 * counts.wrong) / TRIALS, { atMost: 0 });
  report(`${name}: unsaved satellite given a name, %`, (100 * counts.stranger) / TRIALS, { atMost: 0 });
}

const full = { highMhz: 11_900, points: 25_517, rbwMhz: 0.1 };
const traces = Array.from({ length: 41 }, (_, seed) =>
  sweep(satellite(seed % 2, { transponders: 30 }), { ...full, seed }),
);
const startMs = performance.now();
for (const trace of traces.slice(1)) compareSpectra(traces[0], trace);
report('One saved spectrum of 25,517 points, ms', (performance.now() - startMs) / 40, { atMost: 10 });
